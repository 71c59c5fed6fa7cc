<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { answer, api, byId } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import LinkButton from '../common/LinkButton.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import SearchField from '../fields/SearchField.vue';
import { apiAddress } from '../files/addresses';
import FilterBar from '../filters/FilterBar.vue';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import DocumentRows from './DocumentRows.vue';

const [q, taskId, where] = [useQuery('q'), useQuery('taskId'), useQuery('where')];
const filter = computed(() => ({
  q: q.value,
  ...(where.value && { where: where.value }),
  ...(taskId.value && { taskId: taskId.value, below: 'true' }),
}));
const pages = usePages(
  (cursor) => answer(api.GET('/documents', { params: { query: { ...filter.value, cursor } } })),
  filter,
);
const task = useLoad(
  async () => (taskId.value ? answer(api.GET('/tasks/{id}', byId(taskId.value))) : null),
  taskId,
);
</script>

<template>
  <div class="page narrow">
    <PageHeader :title="t('documents.documents')">
      <LinkButton to="/protocols">{{ t('documents.protocolNumbers') }}</LinkButton>
      <NButton
        v-if="pages.data?.items.length"
        tag="a"
        :href="apiAddress('/documents/zip', filter)"
        download
        >{{ t('documents.downloadAsZip') }}</NButton
      >
    </PageHeader>
    <p v-if="task.data">
      <RichText message="documents.tasksUnder">
        <template #link
          ><RouterLink :to="`/tasks/${taskId}`">{{ task.data.name }}</RouterLink></template
        >
        <template #link2
          ><RouterLink :to="{ query: { q: q || undefined } }">{{
            t('documents.showAll')
          }}</RouterLink></template
        >
      </RichText>
    </p>
    <SearchField v-model="q" :label="t('documents.searchTitlesAndTexts')" />
    <FilterBar list="documents"><ExportButton list="documents" :query="filter" /></FilterBar>
    <PagedList :pages="pages">
      <template #default="{ items }"><DocumentRows :documents="items" show-holder /></template>
      <template #empty>
        <EmptyState v-if="q || where" :title="t('documents.noDocumentThoseWords')">{{
          t('documents.tryFewerPartOne')
        }}</EmptyState>
        <EmptyState v-else :title="t('documents.noDocumentsYet')">{{
          t('documents.addThemPageTask')
        }}</EmptyState>
      </template>
    </PagedList>
  </div>
</template>
