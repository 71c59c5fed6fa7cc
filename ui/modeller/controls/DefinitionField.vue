<script setup lang="ts">
import { computed } from 'vue';
import { answer, api } from '../../api/client';
import ProblemNote from '../../common/ProblemNote.vue';
import { useLoad } from '../../common/use-load';
import { definitionPage, PLAIN_PROJECT } from '../../definitions/addresses';
import SelectField from '../../fields/SelectField.vue';
import { t } from '../../locales/i18n';
import type { Option } from '../properties/property';

/** `siblings` are the file's other processes, which are published with it. */
const props = defineProps<{ label: string; siblings: Option[] }>();
const key = defineModel<string>({ required: true });

const published = useLoad(async () => {
  const { items } = await answer(api.GET('/definitions', { params: { query: { limit: 1000 } } }));
  return items.flatMap(({ key: value, name }) =>
    value === PLAIN_PROJECT ? [] : { value, label: name },
  );
});
const options = computed(() => {
  const unknown = published.data ? t('properties.noActiveVersion', { key: key.value }) : key.value;
  const all = [
    { value: '', label: t('properties.nonePersonDoesStep') },
    ...props.siblings,
    ...(published.data ?? []),
    { value: key.value, label: unknown },
  ];
  return all.filter(({ value }, at) => all.findIndex((each) => each.value === value) === at);
});
</script>

<template>
  <div class="stack tight">
    <SelectField v-model="key" :label="label" :options="options" />
    <RouterLink
      v-if="published.data?.some(({ value }) => value === key)"
      class="small"
      target="_blank"
      :to="definitionPage(key)"
    >
      {{ t('properties.showNewTab') }}
    </RouterLink>
    <ProblemNote :text="published.error" />
  </div>
</template>
