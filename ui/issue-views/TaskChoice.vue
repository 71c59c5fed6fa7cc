<script setup lang="ts">
/** The one task that a screen is about, which lives in its address. */
import IssueTask from '../issues/fields/IssueTask.vue';
import { useIssueFilter } from '../issues/list/use-filter';
import { t } from '../locales/i18n';

defineProps<{ label: string; permission?: 'issue.add' }>();
const { filter, task } = useIssueFilter();
</script>

<template>
  <IssueTask
    :key="task?.name"
    :model-value="filter.task || null"
    :label="label"
    :permission="permission"
    :known="task ?? { id: filter.task, name: t('common.theChosenTask') }"
    @update:model-value="filter.task = $event ?? ''"
  />
</template>
