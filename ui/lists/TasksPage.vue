<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, defineAsyncComponent } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';
import FilterBar from '../filters/FilterBar.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import TaskTable from './TaskTable.vue';
import { type Sort, VIEWS } from './views';

const TaskGantt = defineAsyncComponent(() => import('../gantt/TaskGantt.vue'));

const FORMS = [
  { value: 'list', label: t('common.asAList') },
  { value: 'gantt', label: t('lists.asAGantt') },
];

const route = useRoute();
const router = useRouter();
const [key, q, tag, order, form] = [
  useQuery('view'),
  useQuery('q'),
  useQuery('tag'),
  useQuery('sort'),
  useQuery('as', 'list'),
];
const where = useQuery('where');
const view = computed(() => VIEWS.value.find((each) => each.key === key.value) ?? VIEWS.value[0]);
const sort = computed(() => (order.value.replace(/^-/, '') || view.value.sort) as Sort);
const descending = computed(() =>
  order.value ? order.value.startsWith('-') : view.value.key === 'closed',
);
const sortBy = (by: Sort) => (order.value = by === sort.value && !descending.value ? `-${by}` : by);

const asked = () => ({
  ...{ view: view.value.key, q: q.value, tag: tag.value || undefined },
  ...{ sort: sort.value, descending: String(descending.value), where: where.value || undefined },
});
const tasks = usePages(
  (cursor) => answer(api.GET('/tasks', { params: { query: { ...asked(), cursor } } })),
  ...[view, q, tag, order, where],
);
onProjectChange(tasks.reload);
// Flat, so that the bars keep the list's order.
const bars = computed(() => ({
  items: tasks.data?.items.map((task) => ({ ...task, parentId: null })) ?? [],
}));
</script>

<template>
  <div class="page" :class="{ full: form === 'gantt' }">
    <PageHeader :title="t('common.tasks')">
      <NButton v-if="tag" size="small" :title="t('lists.showTasksAnyTag')" @click="tag = ''">{{
        t('common.tagTag', { tag })
      }}</NButton>
      <SearchField v-model="q" :label="t('lists.findNameCode')" />
      <SelectField v-model="form" :label="t('common.form')" hide-label :options="FORMS" />
    </PageHeader>
    <div class="tabs">
      <RouterLink
        v-for="each in VIEWS"
        :key="each.key"
        :to="{ query: { ...route.query, view: each.key, sort: undefined } }"
        :aria-current="each === view ? 'page' : false"
      >
        {{ each.label }}
      </RouterLink>
    </div>
    <FilterBar list="tasks"><ExportButton list="tasks" :query="asked()" /></FilterBar>
    <PagedList :pages="tasks">
      <template #default="{ items }">
        <TaskGantt
          v-if="form === 'gantt'"
          class="bars"
          :plan="bars"
          @select="router.push(`/tasks/${$event}`)"
        />
        <TaskTable
          v-else
          :tasks="items"
          :view="view.key"
          :sort="sort"
          :descending="descending"
          @sort="sortBy"
        />
      </template>
      <template #empty>
        <EmptyState :title="t('lists.noTasksHere')">{{
          q || tag || where ? t('lists.noneMatches') : view.empty
        }}</EmptyState>
      </template>
    </PagedList>
  </div>
</template>

<style scoped>
.bars {
  flex: 1;
  min-height: 400px;
}
</style>
