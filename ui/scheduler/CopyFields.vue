<script setup lang="ts">
import CheckField from '../fields/CheckField.vue';
import TaskPicker from '../tasks/TaskPicker.vue';
import type { Particulars } from './types';

defineProps<{ known: { value: string; label: string }[] }>();
const copy = defineModel<Particulars<'copy'>>({ required: true });
</script>

<template>
  <TaskPicker v-model="copy.sourceIds" label="Templates" show-label :known="known" />
  <div>
    <CheckField v-model="copy.keepLinks" label="Keep the dependencies" />
    <CheckField v-model="copy.keepAssignments" label="Keep the assignments" />
    <CheckField v-model="copy.keepBudgets" label="Keep the budgets" />
    <CheckField
      v-if="copy.sourceIds.length > 1"
      v-model="copy.inSequence"
      label="Each template follows the one before"
    />
  </div>
</template>
