<script setup lang="ts">
/** Undefined keeps the stored secret, and an empty text removes it. */
import CheckField from '../../fields/CheckField.vue';
import TextField from '../../fields/TextField.vue';

defineProps<{ label: string; isStored: boolean }>();
const secret = defineModel<string | undefined>({ required: true });
</script>

<template>
  <div class="stack tight">
    <TextField
      :model-value="secret ?? ''"
      :label="label"
      type="password"
      autocomplete="new-password"
      :hint="isStored ? 'One is stored. Leave this empty to keep it.' : 'Nobody can see it again.'"
      @update:model-value="secret = $event || undefined"
    />
    <CheckField
      v-if="isStored"
      :model-value="secret === ''"
      label="Remove the stored one"
      @update:model-value="secret = $event ? '' : undefined"
    />
  </div>
</template>
