<script setup lang="ts">
import SelectField from '../fields/SelectField.vue';
import { language, t } from '../locales/i18n';

const currency = defineModel<string | null>({ required: true });
const names = new Intl.DisplayNames(language.value, { type: 'currency' });
const options = [
  { value: '', label: t('costs.nonePlainNumbers') },
  ...Intl.supportedValuesOf('currency').map((code) => ({
    value: code,
    label: `${code}, ${names.of(code)}`,
  })),
];
</script>

<template>
  <div class="stack tight">
    <SelectField
      :label="t('costs.currency')"
      :options="options"
      :model-value="currency ?? ''"
      @update:model-value="currency = $event || null"
    />
    <p class="small muted">{{ t('costs.allBudgetsCosts') }}</p>
  </div>
</template>
