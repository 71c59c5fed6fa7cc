<script setup lang="ts">
import { computed } from 'vue';
import { nameInWords } from '../../engine/audit/words';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import SearchField from '../fields/SearchField.vue';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import { shipped } from '../locales/said';
import FilterBar from '../filters/FilterBar.vue';
import { useSession } from '../session/store';
import AuditChanges from './AuditChanges.vue';
import AuditFilters from './AuditFilters.vue';

const FILTERS = ['person', 'subject', 'act', 'area', 'from', 'to', 'q', 'where'];

const [session, q] = [useSession(), useQuery('q')];
const values = FILTERS.map((name) => [name, useQuery(name)] as const);
const filter = computed(() =>
  Object.fromEntries(values.flatMap(([name, { value }]) => (value ? [[name, value]] : []))),
);
const entries = usePages(
  (cursor) => answer(api.GET('/audit', { params: { query: { ...filter.value, cursor } } })),
  filter,
);
</script>

<template>
  <div class="page">
    <PageHeader :title="t('oversight.auditLog')">
      <template v-if="session.can('audit.read')">
        <SearchField v-model="q" :label="t('oversight.findText')" />
      </template>
    </PageHeader>
    <AuditFilters v-if="session.can('audit.read')" :example="entries.data?.items[0]" />
    <FilterBar v-if="session.can('audit.read')" list="audit"
      ><ExportButton list="audit" :query="filter"
    /></FilterBar>
    <PagedList :pages="entries">
      <template #default="{ items }">
        <table class="table of-texts">
          <thead>
            <tr>
              <th>{{ t('oversight.whenAndWho') }}</th>
              <th>{{ t('oversight.act') }}</th>
              <th>{{ t('oversight.beforeAndAfter') }}</th>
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
                <p>{{ shipped(nameInWords(act)) }}</p>
                <RouterLink :to="{ query: { ...filter, subject: subject.id ?? subject.name } }">
                  {{ subject.name }}
                </RouterLink>
                <p v-if="area" class="small muted">
                  {{ t('oversight.inArea', { area: area.name }) }}
                </p>
              </td>
              <td><AuditChanges :changes="changes" /></td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState v-if="Object.keys(filter).length" :title="t('oversight.noEntryFits')">
          <RichText message="oversight.widenTheFilterOr">
            <template #link
              ><RouterLink to="/audit">{{ t('oversight.showAllEntries') }}</RouterLink></template
            >
          </RichText>
        </EmptyState>
        <EmptyState v-else :title="t('common.nothingYet')">
          {{ t('oversight.changesPeopleRolesSettings') }}
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>

<style scoped>
th:first-child {
  width: 22%;
}
th:last-child {
  width: 50%;
}
</style>
