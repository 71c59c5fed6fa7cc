<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { nameInWords } from '../../engine/audit/words';
import { answer, API, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import SearchField from '../fields/SearchField.vue';
import { useSession } from '../session/store';
import AuditChanges from './AuditChanges.vue';
import AuditFilters from './AuditFilters.vue';

const FILTERS = ['person', 'subject', 'act', 'area', 'from', 'to', 'q'];

const [session, q] = [useSession(), useQuery('q')];
const values = FILTERS.map((name) => [name, useQuery(name)] as const);
const filter = computed(() =>
  Object.fromEntries(values.flatMap(([name, { value }]) => (value ? [[name, value]] : []))),
);
const entries = usePages(
  (cursor) => answer(api.GET('/audit', { params: { query: { ...filter.value, cursor } } })),
  filter,
);
const exportUrl = computed(() => `${API}/audit/export?${new URLSearchParams(filter.value)}`);
</script>

<template>
  <div class="page">
    <PageHeader title="Audit log">
      <template v-if="session.can('audit.read')">
        <SearchField v-model="q" label="Find text" />
        <NButton tag="a" :href="exportUrl" download>Export CSV</NButton>
      </template>
    </PageHeader>
    <AuditFilters v-if="session.can('audit.read')" :example="entries.data?.items[0]" />
    <PagedList :pages="entries">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>When and who</th>
              <th>Act</th>
              <th>Before and after</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ id, at, person, act, subject, area, changes } in items" :key="id">
              <td>
                <p class="muted">{{ formatInstant(at) }}</p>
                <RouterLink v-if="person.id" :to="{ query: { ...filter, person: person.id } }">
                  {{ person.name }}
                </RouterLink>
                <template v-else>{{ person.name }}</template>
              </td>
              <td>
                <p>{{ nameInWords(act) }}</p>
                <RouterLink :to="{ query: { ...filter, subject: subject.id ?? subject.name } }">
                  {{ subject.name }}
                </RouterLink>
                <p v-if="area" class="small muted">in {{ area.name }}</p>
              </td>
              <td><AuditChanges :changes="changes" /></td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState v-if="Object.keys(filter).length" title="No entry fits">
          Widen the filter, or <RouterLink to="/audit">show all entries</RouterLink>.
        </EmptyState>
        <EmptyState v-else title="Nothing yet">
          Changes to people, roles, settings and definitions will be listed here.
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>

<style scoped>
table {
  table-layout: fixed;
}
th:first-child {
  width: 22%;
}
th:last-child {
  width: 50%;
}
td {
  vertical-align: top;
  overflow-wrap: anywhere;
}
</style>
