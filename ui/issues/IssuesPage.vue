<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRoute } from 'vue-router';
import EmptyState from '../common/EmptyState.vue';
import PageHeader from '../common/PageHeader.vue';
import SearchField from '../fields/SearchField.vue';
import FilterBar from '../filters/FilterBar.vue';
import IssueForm from './dialogs/IssueForm.vue';
import IssueTabs from './IssueTabs.vue';
import IssueFilters from './list/IssueFilters.vue';
import IssueList from './list/IssueList.vue';
import QuickAdd from './list/QuickAdd.vue';
import { useIssueFilter, VIEWS } from './list/use-filter';
import type { Issue } from './words';

const [route, message] = [useRoute(), useMessage()];
const { filter, query, task } = useIssueFilter();
const isAdding = ref(false);
const showsFilters = ref(false);
const isToDos = computed(() => filter.view === 'todos');
const isNarrowed = computed(() => Object.keys(route.query).some((key) => key !== 'view'));

const tell = ({ number, task }: Issue) =>
  message.success(`#${number} was added to ${task ? `“${task.name}”` : 'your to-dos'}.`);
</script>

<template>
  <div class="page">
    <PageHeader title="Issues">
      <template #beside><IssueTabs /></template>
      <NButton v-if="filter.tag" title="Show issues with any tag" @click="filter.tag = ''"
        >Tag: {{ filter.tag }} ✕</NButton
      >
      <SearchField v-model="filter.q" label="Find by text or number" />
      <span class="narrow-only">
        <NButton :aria-expanded="showsFilters" @click="showsFilters = !showsFilters"
          >Filters</NButton
        >
      </span>
      <NButton type="primary" @click="isAdding = true">New issue</NButton>
    </PageHeader>
    <div class="tabs">
      <RouterLink
        v-for="(label, view) in VIEWS"
        :key="view"
        :to="{ query: { ...route.query, view } }"
        :aria-current="view === filter.view ? 'page' : false"
        >{{ label }}</RouterLink
      >
    </div>
    <IssueFilters :class="{ 'wide-only': !showsFilters }" />
    <FilterBar list="issues" />
    <QuickAdd v-if="isToDos" />
    <QuickAdd v-else-if="task?.add" :key="task.id" :task-id="task.id" />
    <IssueList :query="query">
      <template #empty>
        <EmptyState :title="isToDos ? 'No to-dos' : 'No issues here'">
          <template v-if="isNarrowed">None fits. Loosen the filters.</template>
          <template v-else-if="isToDos">Note one above. Nobody else sees it.</template>
          <template v-else>None is open. Add one with “New issue”, or on a task’s page.</template>
        </EmptyState>
      </template>
    </IssueList>
    <IssueForm
      v-if="isAdding"
      :task="task?.add && !isToDos ? task : undefined"
      @added="tell"
      @closed="isAdding = false"
    />
  </div>
</template>
