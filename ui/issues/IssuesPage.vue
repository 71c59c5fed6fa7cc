<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRoute } from 'vue-router';
import EmptyState from '../common/EmptyState.vue';
import PageHeader from '../common/PageHeader.vue';
import ExportButton from '../export/ExportButton.vue';
import SearchField from '../fields/SearchField.vue';
import FilterBar from '../filters/FilterBar.vue';
import { t } from '../locales/i18n';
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
  message.success(
    task
      ? t('issues.wasAddedTo', { number, task: task.name })
      : t('issues.wasAddedDos', { number }),
  );
</script>

<template>
  <div class="page">
    <PageHeader :title="t('common.issues')">
      <template #beside><IssueTabs /></template>
      <NButton v-if="filter.tag" :title="t('issues.showIssuesAnyTag')" @click="filter.tag = ''">{{
        t('common.tagTag', { tag: filter.tag })
      }}</NButton>
      <SearchField v-model="filter.q" :label="t('common.findTextNumber')" />
      <span class="narrow-only">
        <NButton :aria-expanded="showsFilters" @click="showsFilters = !showsFilters">{{
          t('common.filters')
        }}</NButton>
      </span>
      <NButton type="primary" @click="isAdding = true">{{ t('common.newIssue') }}</NButton>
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
    <FilterBar list="issues"><ExportButton list="issues" :query="query" /></FilterBar>
    <QuickAdd v-if="isToDos" />
    <QuickAdd v-else-if="task?.add" :key="task.id" :task-id="task.id" />
    <IssueList :query="query">
      <template #empty>
        <EmptyState :title="isToDos ? t('issues.noToDos') : t('issues.noIssuesHere')">
          <template v-if="isNarrowed">{{ t('issues.noneFits') }}</template>
          <template v-else-if="isToDos">{{ t('issues.noteOneAbove') }}</template>
          <template v-else>{{ t('issues.noneIsOpen') }}</template>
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
