<script setup lang="ts">
import { NButton } from 'naive-ui';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import VariableFields from '../fields/VariableFields.vue';
import type { VariableRow } from './variable-rows';

defineProps<{ single?: boolean; keepsName?: boolean }>();
const rows = defineModel<VariableRow[]>({ required: true });

const TYPES = [
  { value: 'text', label: 'Text' },
  { value: 'number', label: 'Number' },
  { value: 'boolean', label: 'Yes or no' },
  { value: 'list', label: 'List' },
] as const;
</script>

<template>
  <div v-for="(row, index) in rows" :key="index" class="fields">
    <TextField v-if="!keepsName" v-model="row.name" label="Variable" :maxlength="200" focused />
    <p v-else-if="row.name !== 'Value'">{{ row.name }}</p>
    <SelectField v-model="row.type" label="Type" :options="TYPES" />
    <VariableFields
      :variables="[{ name: 'value', type: row.type }]"
      :model-value="new Map([['value', row.text]])"
      @update:model-value="row.text = $event.get('value') ?? ''"
    />
  </div>
  <div v-if="!single">
    <NButton size="small" @click="rows = [...rows, { name: '', type: 'text', text: '' }]"
      >Set a variable too</NButton
    >
  </div>
</template>
