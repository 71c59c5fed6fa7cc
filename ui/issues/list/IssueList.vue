<script setup lang="ts">
/** The issues that fit a query, kept up to date, with all that can be done to them in place. */
import { computed, ref } from 'vue';
import { answer, api } from '../../api/client';
import PagedList from '../../common/PagedList.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { usePages } from '../../common/use-pages';
import IssueDialogs from '../dialogs/IssueDialogs.vue';
import { onIssueChange, useIssueSettings } from '../store';
import type { IssueQuery } from '../words';
import BulkBar from './BulkBar.vue';
import IssueTable from './IssueTable.vue';

const props = defineProps<{ query: IssueQuery; projectId?: string; compact?: boolean }>();
const settings = useIssueSettings();
const pages = usePages(
  (cursor) => answer(api.GET('/issues', { params: { query: { ...props.query, cursor } } })),
  () => JSON.stringify(props.query),
);
onIssueChange(pages.reload, () => props.projectId);

const selected = ref<string[]>([]);
const chosen = computed(() => pages.data?.items.filter(({ id }) => selected.value.includes(id)));
</script>

<template>
  <ProblemNote :text="settings.error" />
  <PagedList :pages="pages">
    <template #default="{ items }">
      <IssueTable
        v-model:selected="selected"
        :issues="items"
        :is-ordered="(query.order ?? 'severity') === 'severity'"
        :task-id="query.taskId"
        :compact="compact"
      />
    </template>
    <template #empty><slot name="empty" /></template>
  </PagedList>
  <BulkBar v-if="chosen?.length" :issues="chosen" @clear="selected = []" />
  <IssueDialogs />
</template>
