<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRoute } from 'vue-router';
import { useAreas } from '../access/areas';
import { answer, API, api } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import LinkButton from '../common/LinkButton.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { usePages } from '../common/use-pages';
import ExportButton from '../export/ExportButton.vue';
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';
import FilterBar from '../filters/FilterBar.vue';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import type { Kind } from './kinds';
import PeopleTable from './PeopleTable.vue';
import PersonForm from './PersonForm.vue';
import { useFilter, VIEWS } from './use-filter';

const STANDINGS = [
  { value: '', label: t('people.notHidden') },
  { value: 'hidden', label: t('people.hidden') },
  { value: 'disabled', label: t('people.disabled') },
];

const [session, areas, route] = [useSession(), useAreas(), useRoute()];
const { filter, query } = useFilter();
const people = usePages((cursor) => {
  const params = { query: { ...query.value, details: 'true', cursor } };
  return answer(api.GET('/people', { params }));
}, query);
const tags = useLoad(() => answer(api.GET('/organisation/tags')));
const editing = ref<{ person?: Api['Person'] }>();

const manages = computed(() => session.can('people.manage'));
const views = computed(() => VIEWS.value.filter(({ key }) => key !== 'users' || manages.value));
const newKind = computed<Kind>(() =>
  filter.view === 'companies' ? 'company' : filter.view === 'departments' ? 'department' : 'person',
);
const tagOptions = computed(() =>
  [...new Set(['', filter.tag, ...(tags.data?.items ?? [])])].map((value) => ({
    value,
    label: value || t('people.anyTag'),
  })),
);
const areaOptions = computed(() => [
  { value: '', label: t('people.anyArea') },
  { value: 'none', label: t('common.noArea') },
  ...areas.all.map(({ id, name }) => ({ value: id, label: name })),
]);
const cards = computed(() => `${API}/vcards?${new URLSearchParams(query.value)}`);
const hasCards = computed(() => people.data?.items.some(({ contacts }) => contacts));

function edit(person?: Api['Person']) {
  editing.value = { person };
  document.querySelector('h1')?.scrollIntoView({ block: 'end' });
}

async function saved() {
  editing.value = undefined;
  await Promise.all([people.reload(), tags.reload(), session.restore()]);
}
</script>

<template>
  <div class="page">
    <PageHeader :title="t('common.people')">
      <LinkButton to="/people/chart">{{ t('people.organisationChart') }}</LinkButton>
      <NButton v-if="hasCards" tag="a" :href="cards" download>{{
        t('people.exportVCards')
      }}</NButton>
      <NButton v-if="manages" type="primary" @click="edit()">{{
        t(`kinds.${newKind}Add`)
      }}</NButton>
    </PageHeader>
    <PersonForm
      v-if="editing"
      :key="editing.person?.id ?? newKind"
      :person="editing.person"
      :kind="newKind"
      @saved="saved"
      @cancelled="editing = undefined"
    />
    <div class="tabs">
      <RouterLink
        v-for="{ key, label } in views"
        :key="key"
        :to="{ query: { ...route.query, view: key } }"
        :aria-current="key === query.view ? 'page' : false"
      >
        {{ label }}
      </RouterLink>
    </div>
    <div class="filters row">
      <SearchField v-model="filter.text" :label="t('people.findNameJobContact')" class="search" />
      <SelectField
        v-if="tagOptions.length > 1"
        v-model="filter.tag"
        :label="t('people.withTheTag')"
        hide-label
        :options="tagOptions"
      />
      <SelectField
        v-if="areas.exist"
        v-model="filter.area"
        :label="t('common.inTheArea')"
        hide-label
        :options="areaOptions"
      />
      <SelectField
        v-if="manages"
        v-model="filter.standing"
        :label="t('people.standing')"
        hide-label
        :options="STANDINGS"
      />
    </div>
    <FilterBar list="people"><ExportButton list="people" :query="query" /></FilterBar>
    <PagedList :pages="people">
      <template #default="{ items }">
        <PeopleTable :people="items" :editable="manages" @edit="edit" />
      </template>
      <template #empty>
        <EmptyState :title="t('common.nobodyHere')">
          {{
            query.view === 'colleagues'
              ? t('people.colleaguesThoseCompanyDepartments')
              : t('people.tryAnotherSpellingFewer')
          }}
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>

<style scoped>
.filters > * {
  max-width: 220px;
}
.filters > .search {
  flex: 1 1 240px;
  max-width: 340px;
}
</style>
