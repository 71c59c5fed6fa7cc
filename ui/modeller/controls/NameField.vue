<script setup lang="ts">
/** A line of text that is typed, or picked among `suggestions`. */
import { NInput } from 'naive-ui';
import { ref, useId, watch } from 'vue';

defineProps<{ label: string; hint?: string; suggestions?: string[]; hideLabel?: boolean }>();
const value = defineModel<string>({ required: true });
const id = useId();

// The diagram tidies what it is given. That shows once the field is left, not under the cursor.
const typed = ref(value.value);
const hasFocus = ref(false);
watch([value, hasFocus], () => hasFocus.value || (typed.value = value.value));
</script>

<template>
  <div class="stack tight">
    <label :for="id" :class="hideLabel ? 'hidden-label' : 'small muted'">{{ label }}</label>
    <NInput
      v-model:value="typed"
      placeholder=""
      :input-props="{
        id,
        autocomplete: 'off',
        list: suggestions && `${id}-list`,
        'aria-describedby': hint && `${id}-hint`,
      }"
      @update:value="value = $event"
      @focusin="hasFocus = true"
      @focusout="hasFocus = false"
    />
    <datalist v-if="suggestions" :id="`${id}-list`">
      <option v-for="name in new Set(suggestions.filter(Boolean))" :key="name" :value="name" />
    </datalist>
    <p v-if="hint" :id="`${id}-hint`" class="small muted">{{ hint }}</p>
  </div>
</template>
