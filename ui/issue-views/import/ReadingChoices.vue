<script setup lang="ts">
import { computed } from 'vue';
import { ENCODINGS } from '../../../engine/tables/choices';
import type { Api } from '../../api/types';
import SelectField from '../../fields/SelectField.vue';
import type { Choices } from './use-import';

const { read } = defineProps<{ read?: Api['IssueImportPreview'] }>();
const choices = defineModel<Choices>({ required: true });

const SEPARATORS = { comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab', bar: 'Bar' };
const ORDERS = { DMY: 'Day, month, year', MDY: 'Month, day, year', YMD: 'Year, month, day' };
const ROWS = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [at + 1, `Row ${at + 1}`]));

const offered = <T extends string>(words: Record<T, string>, found?: string | number | null) => [
  { value: '' as const, label: found ? `Found: ${words[found as T] ?? found}` : 'As found' },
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
      label="Sheet"
      :options="offered(sheets, found('sheet'))"
    />
    <template v-else>
      <SelectField
        v-model="choices.encoding"
        label="Encoding"
        :options="offered<string>(ENCODINGS, found('encoding'))"
      />
      <SelectField
        v-model="choices.separator"
        label="Separator"
        :options="offered(SEPARATORS, found('separator'))"
      />
    </template>
    <SelectField
      v-model="choices.headerRow"
      label="Header"
      :options="offered(ROWS, found('headerRow'))"
    />
    <SelectField v-model="choices.dateOrder" label="Date order" :options="offered(ORDERS)" />
  </div>
</template>
