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
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';
import FilterBar from '../filters/FilterBar.vue';
import { onProjectChange } from '../live/store';
import TaskTable from './TaskTable.vue';
import { type Sort, VIEWS } from './views';

const TaskGantt = defineAsyncComponent(() => import('../gantt/TaskGantt.vue'));

const FORMS = [
  { value: 'list', label: 'As a list' },
  { value: 'gantt', label: 'As a Gantt' },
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
const view = computed(() => VIEWS.find((each) => each.key === key.value) ?? VIEWS[0]);
const sort = computed(() => (order.value.replace(/^-/, '') || view.value.sort) as Sort);
const descending = computed(() =>
  order.value ? order.value.startsWith('-') : view.value.key === 'closed',
);
const sortBy = (by: Sort) => (order.value = by === sort.value && !descending.value ? `-${by}` : by);

const tasks = usePages(
  (cursor) => {
    const filter = { view: view.value.key, q: q.value, tag: tag.value || undefined };
    const sorting = { sort: sort.value, descending: String(descending.value) };
    const query = { ...filter, ...sorting, where: where.value || undefined, cursor };
    return answer(api.GET('/tasks', { params: { query } }));
  },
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
    <PageHeader title="Tasks">
      <NButton v-if="tag" size="small" title="Show tasks with any tag" @click="tag = ''"
        >Tag: {{ tag }} ✕</NButton
      >
      <SearchField v-model="q" label="Find by name or code" />
      <SelectField v-model="form" label="Form" hide-label :options="FORMS" />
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
    <FilterBar list="tasks" />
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
        <EmptyState title="No tasks here">{{
          q || tag || where ? 'None matches. Try another name, or look under All.' : view.empty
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
