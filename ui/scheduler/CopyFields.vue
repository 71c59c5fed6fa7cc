<script setup lang="ts">
import CheckField from '../fields/CheckField.vue';
import { t } from '../locales/i18n';
import TaskPicker from '../tasks/TaskPicker.vue';
import type { Particulars } from './types';

defineProps<{ known: { value: string; label: string }[] }>();
const copy = defineModel<Particulars<'copy'>>({ required: true });
</script>

<template>
  <TaskPicker v-model="copy.sourceIds" :label="t('common.templates')" show-label :known="known" />
  <div>
    <CheckField v-model="copy.keepLinks" :label="t('scheduler.keepTheDependencies')" />
    <CheckField v-model="copy.keepAssignments" :label="t('scheduler.keepTheAssignments')" />
    <CheckField v-model="copy.keepBudgets" :label="t('scheduler.keepTheBudgets')" />
    <CheckField
      v-if="copy.sourceIds.length > 1"
      v-model="copy.inSequence"
      :label="t('scheduler.eachTemplateFollowsOne')"
    />
  </div>
</template>
