<script setup lang="ts">
import type { Api } from '../api/types';
import { quoted } from '../common/format';
import { t } from '../locales/i18n';
import SelectField from './SelectField.vue';
import TextField from './TextField.vue';

defineProps<{ variables: (Api['Variable'] & { label?: string })[] }>();
const typed = defineModel<Map<string, string>>({ required: true });

const yesOrNo = () => [
  { value: '', label: '–' },
  { value: 'true', label: t('common.yes') },
  { value: 'false', label: t('common.no') },
];

const set = (name: string, text: string) => (typed.value = new Map(typed.value).set(name, text));
const labelOf = (name: string) => name.replace(/^./, (first) => first.toUpperCase());
</script>

<template>
  <div v-if="variables.length" class="fields">
    <template v-for="{ name, type, examples, label } in variables" :key="name">
      <SelectField
        v-if="type === 'boolean'"
        :label="label ?? labelOf(name)"
        :options="yesOrNo()"
        :model-value="typed.get(name) ?? ''"
        @update:model-value="set(name, $event)"
      />
      <TextField
        v-else
        :label="label ?? labelOf(name)"
        :type="type === 'list' ? 'textarea' : 'text'"
        :rows="2"
        :hint="examples && t('fields.examples', { examples: examples.map(quoted).join(', ') })"
        :placeholder="type === 'text' ? '' : t(`fields.${type}`)"
        :model-value="typed.get(name) ?? ''"
        @update:model-value="set(name, $event)"
      />
    </template>
  </div>
</template>
