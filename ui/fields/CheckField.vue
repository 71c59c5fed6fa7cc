<script setup lang="ts" generic="T extends boolean | string[]">
defineProps<{ label: string; value?: string }>();
const checked = defineModel<T>({ required: true });
</script>

<template>
  <label><input v-model="checked" type="checkbox" :value="value" /> {{ label }}</label>
</template>

<style scoped>
label {
  display: flex;
  gap: var(--space-2);
  align-items: baseline;
  min-height: 24px;
}
input {
  margin: 0;
  accent-color: var(--accent);
}
</style>
