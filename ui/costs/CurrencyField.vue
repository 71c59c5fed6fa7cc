<script setup lang="ts">
import SelectField from '../fields/SelectField.vue';

const currency = defineModel<string | null>({ required: true });
const names = new Intl.DisplayNames('en', { type: 'currency' });
const options = [
  { value: '', label: 'None: plain numbers' },
  ...Intl.supportedValuesOf('currency').map((code) => ({
    value: code,
    label: `${code}, ${names.of(code)}`,
  })),
];
</script>

<template>
  <div class="stack tight">
    <SelectField
      label="Currency"
      :options="options"
      :model-value="currency ?? ''"
      @update:model-value="currency = $event || null"
    />
    <p class="small muted">Of all budgets and costs. Changing it converts nothing.</p>
  </div>
</template>
