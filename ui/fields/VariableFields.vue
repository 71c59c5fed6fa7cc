<script setup lang="ts">
import type { Api } from '../api/types';
import SelectField from './SelectField.vue';
import TextField from './TextField.vue';

defineProps<{ variables: Api['Variable'][] }>();
const typed = defineModel<Map<string, string>>({ required: true });

const YES_OR_NO = [
  { value: '', label: '–' },
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
];

const PLACEHOLDERS = { number: 'A number', list: 'One on each line', text: '' };

const set = (name: string, text: string) => (typed.value = new Map(typed.value).set(name, text));
const labelOf = (name: string) => name.replace(/^./, (first) => first.toUpperCase());
</script>

<template>
  <div v-if="variables.length" class="fields">
    <template v-for="{ name, type, examples } in variables" :key="name">
      <SelectField
        v-if="type === 'boolean'"
        :label="labelOf(name)"
        :options="YES_OR_NO"
        :model-value="typed.get(name) ?? ''"
        @update:model-value="set(name, $event)"
      />
      <TextField
        v-else
        :label="labelOf(name)"
        :type="type === 'list' ? 'textarea' : 'text'"
        :rows="2"
        :hint="examples && `The next conditions look for “${examples.join('”, “')}”.`"
        :placeholder="PLACEHOLDERS[type]"
        :model-value="typed.get(name) ?? ''"
        @update:model-value="set(name, $event)"
      />
    </template>
  </div>
</template>
