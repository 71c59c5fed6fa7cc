<script setup lang="ts" generic="T">
/** A field whose text is read as a value. Text that can't be read keeps its form from being sent. */
import { computed, ref, watch } from 'vue';
import TextField from './TextField.vue';

const props = defineProps<{ label: string; read(text: string): T; write(value: T): string }>();
const value = defineModel<T | null>({ required: true });
defineSlots<{ suffix(): unknown }>();

const written = () => (value.value === null ? '' : props.write(value.value as T));
const text = ref(written());
const isLeft = ref(true);

const reading = computed(() => {
  try {
    return { value: text.value.trim() ? props.read(text.value) : null, problem: '' };
  } catch (error) {
    return { value: undefined, problem: (error as Error).message };
  }
});

function type(typed: string) {
  [text.value, isLeft.value] = [typed, false];
  if (reading.value.value !== undefined) value.value = reading.value.value;
}

function leave() {
  isLeft.value = true;
  if (!reading.value.problem) text.value = written();
}

watch(value, (given) => {
  if (given !== reading.value.value) text.value = written();
});
</script>

<template>
  <TextField
    :label="label"
    :model-value="text"
    :problem="reading.problem"
    :shows-problem="isLeft"
    @update:model-value="type"
    @focusout="leave"
  >
    <template #suffix><slot name="suffix" /></template>
  </TextField>
</template>
