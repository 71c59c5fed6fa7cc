<script setup lang="ts">
import { NButton } from 'naive-ui';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import VariableFields from '../fields/VariableFields.vue';
import { t } from '../locales/i18n';
import type { VariableRow } from './variable-rows';

defineProps<{ single?: boolean; keepsName?: boolean }>();
const rows = defineModel<VariableRow[]>({ required: true });

const TYPES = [
  { value: 'text', label: t('common.text') },
  { value: 'number', label: t('common.number') },
  { value: 'boolean', label: t('instances.yesOrNo') },
  { value: 'list', label: t('common.list') },
] as const;
</script>

<template>
  <div v-for="(row, index) in rows" :key="index" class="fields">
    <TextField
      v-if="!keepsName"
      v-model="row.name"
      :label="t('instances.variable')"
      :maxlength="200"
      focused
    />
    <p v-else-if="row.name !== t('common.value')">{{ row.name }}</p>
    <SelectField v-model="row.type" :label="t('common.type')" :options="TYPES" />
    <VariableFields
      :variables="[{ name: 'value', type: row.type, label: t('common.value') }]"
      :model-value="new Map([['value', row.text]])"
      @update:model-value="row.text = $event.get('value') ?? ''"
    />
  </div>
  <div v-if="!single">
    <NButton size="small" @click="rows = [...rows, { name: '', type: 'text', text: '' }]">{{
      t('instances.setAVariableToo')
    }}</NButton>
  </div>
</template>
