<script setup lang="ts">
import { ref, watch } from 'vue';
import TextField from './TextField.vue';

defineProps<{ label: string }>();
const query = defineModel<string>({ required: true });

// The address changes a moment after each key, and a field bound to it would lose quick typing.
const typed = ref(query.value);
watch(typed, (text, _, onCleanup) => {
  const timer = setTimeout(() => (query.value = text), 200);
  onCleanup(() => clearTimeout(timer));
});
watch(query, (text) => (typed.value = text));
</script>

<template>
  <TextField
    v-model="typed"
    :label="label"
    :placeholder="label"
    :maxlength="200"
    type="search"
    hide-label
  />
</template>
