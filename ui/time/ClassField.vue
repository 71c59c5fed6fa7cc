<script setup lang="ts">
import { computed } from 'vue';
import { answer, api } from '../api/client';
import { useLoad } from '../common/use-load';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';

/** `first` stand before the classes. */
const props = defineProps<{ first?: { value: string; label: string }[] }>();
const id = defineModel<string>({ required: true });
const classes = useLoad(() => answer(api.GET('/worklog-classes')));
const options = computed(() => [
  ...(props.first ?? [{ value: '', label: t('time.noClass') }]),
  ...(classes.data?.items ?? []).map(({ id, name }) => ({ value: id, label: shipped(name) })),
]);
</script>

<template>
  <SelectField v-model="id" :label="t('time.class')" :options="options" />
</template>
