<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';

const props = defineProps<{ label: string; /** Typing replaces its text. */ selects: boolean }>();
const text = defineModel<string>({ required: true });
const input = useTemplateRef('input');

onMounted(() => {
  input.value?.focus({ preventScroll: true });
  if (props.selects) input.value?.select();
});
</script>

<template>
  <input ref="input" v-model="text" :aria-label="label" autocomplete="off" />
</template>

<style scoped>
input {
  flex: 1;
  width: 0;
  height: 100%;
  padding: 0;
  border: 0;
  outline: 0;
  background: none;
  color: var(--text);
  font: inherit;
}
</style>
