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
import SearchField from '../fields/SearchField.vue';
import { apiAddress } from '../files/addresses';
import FilterBar from '../filters/FilterBar.vue';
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
    <PageHeader title="Documents">
      <LinkButton to="/protocols">Protocol numbers</LinkButton>
      <NButton
        v-if="pages.data?.items.length"
        tag="a"
        :href="apiAddress('/documents/zip', filter)"
        download
        >Download as zip</NButton
      >
    </PageHeader>
    <p v-if="task.data">
      Of <RouterLink :to="`/tasks/${taskId}`">{{ task.data.name }}</RouterLink> and the tasks under
      it.
      <RouterLink :to="{ query: { q: q || undefined } }">Show all</RouterLink>
    </p>
    <SearchField v-model="q" label="Search titles and texts" />
    <FilterBar list="documents" />
    <PagedList :pages="pages">
      <template #default="{ items }"><DocumentRows :documents="items" show-holder /></template>
      <template #empty>
        <EmptyState v-if="q || where" title="No document has those words"
          >Try fewer, or a part of one.</EmptyState
        >
        <EmptyState v-else title="No documents yet"
          >Add them on the page of a task, an issue or a person, or at a step.</EmptyState
        >
      </template>
    </PagedList>
  </div>
</template>
