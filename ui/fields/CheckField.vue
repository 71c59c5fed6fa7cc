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
  padding-block: calc((24px - 1lh) / 2);
}
input {
  flex: none;
  margin: 0;
  translate: 0 1px;
}
</style>
