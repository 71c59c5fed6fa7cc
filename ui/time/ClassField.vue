<script setup lang="ts">
import { computed } from 'vue';
import { answer, api } from '../api/client';
import { useLoad } from '../common/use-load';
import SelectField from '../fields/SelectField.vue';

/** `first` stand before the classes. */
const props = defineProps<{ first?: { value: string; label: string }[] }>();
const id = defineModel<string>({ required: true });
const classes = useLoad(() => answer(api.GET('/worklog-classes')));
const options = computed(() => [
  ...(props.first ?? [{ value: '', label: 'No class' }]),
  ...(classes.data?.items ?? []).map(({ id, name }) => ({ value: id, label: name })),
]);
</script>

<template>
  <SelectField v-model="id" label="Class" :options="options" />
</template>
