<script setup lang="ts">
import { computed } from 'vue';
import { ENCODINGS } from '../../../engine/tables/choices';
import type { Api } from '../../api/types';
import SelectField from '../../fields/SelectField.vue';
import { t } from '../../locales/i18n';
import { shipped } from '../../locales/said';
import type { Choices } from './use-import';

const { read } = defineProps<{ read?: Api['IssueImportPreview'] }>();
const choices = defineModel<Choices>({ required: true });

const SEPARATORS = {
  comma: t('issueImport.comma'),
  semicolon: t('issueImport.semicolon'),
  tab: t('issueImport.tab'),
  bar: t('issueImport.bar'),
};
const ORDERS = {
  DMY: t('issueImport.dayMonthYear'),
  MDY: t('issueImport.monthDayYear'),
  YMD: t('issueImport.yearMonthDay'),
};
const encodings = Object.fromEntries(
  Object.entries(ENCODINGS).map(([key, name]) => [key, shipped(name)]),
);
const ROWS = Object.fromEntries(
  Array.from({ length: 50 }, (_, at) => [at + 1, t('issueImport.rowNumber', { number: at + 1 })]),
);

const offered = <T extends string>(words: Record<T, string>, found?: string | number | null) => [
  {
    value: '' as const,
    label: found
      ? t('issueImport.foundFound', { found: words[found as T] ?? found })
      : t('issueImport.asFound'),
  },
  ...Object.entries<string>(words).map(([value, label]) => ({ value: value as T, label })),
];
const found = (key: 'encoding' | 'separator' | 'sheet' | 'headerRow') =>
  choices.value[key] ? null : read?.[key];
const sheets = computed(() => Object.fromEntries((read?.sheets ?? []).map((it) => [it, it])));
</script>

<template>
  <div class="fields">
    <SelectField
      v-if="read?.sheet"
      v-model="choices.sheet"
      :label="t('issueImport.sheet')"
      :options="offered(sheets, found('sheet'))"
    />
    <template v-else>
      <SelectField
        v-model="choices.encoding"
        :label="t('issueImport.encoding')"
        :options="offered<string>(encodings, found('encoding'))"
      />
      <SelectField
        v-model="choices.separator"
        :label="t('issueImport.separator')"
        :options="offered(SEPARATORS, found('separator'))"
      />
    </template>
    <SelectField
      v-model="choices.headerRow"
      :label="t('issueImport.header')"
      :options="offered(ROWS, found('headerRow'))"
    />
    <SelectField
      v-model="choices.dateOrder"
      :label="t('issueImport.dateOrder')"
      :options="offered(ORDERS)"
    />
  </div>
</template>
