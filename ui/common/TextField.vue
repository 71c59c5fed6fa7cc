<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed, useId } from 'vue';

const props = defineProps<{
  label: string;
  /** A native date field gives `YYYY-MM-DD` as picked, with no time zone to shift it. */
  type?: 'text' | 'password' | 'email' | 'search' | 'date' | 'number' | 'textarea';
  hint?: string;
  placeholder?: string;
  hideLabel?: boolean;
  required?: boolean;
  autocomplete?: string;
  maxlength?: number;
}>();
const value = defineModel<string>({ required: true });
const id = useId();

const native = computed(() => ({
  id,
  required: props.required,
  autocomplete: props.autocomplete ?? 'off',
  'aria-describedby': props.hint ? `${id}-hint` : undefined,
  ...(props.type !== 'textarea' && { type: props.type ?? 'text' }),
  ...(props.type === 'number' && { step: 'any' }),
}));
</script>

<template>
  <div class="stack tight">
    <label :for="id" :class="hideLabel ? 'hidden-label' : 'small muted'">{{ label }}</label>
    <NInput
      v-model:value="value"
      :type="type === 'textarea' ? 'textarea' : 'text'"
      :autosize="type === 'textarea' && { minRows: 1, maxRows: 8 }"
      :placeholder="placeholder ?? ''"
      :maxlength="maxlength"
      :input-props="native"
    />
    <p v-if="hint" :id="`${id}-hint`" class="small muted">{{ hint }}</p>
  </div>
</template>
