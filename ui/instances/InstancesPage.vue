<script setup lang="ts">
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { counted, formatDays } from '../common/format';
import LinkButton from '../common/LinkButton.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import StatusTag from '../common/StatusTag.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';
import FilterBar from '../filters/FilterBar.vue';
import NothingFits from '../filters/NothingFits.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';

const VIEWS = [
  { value: 'running', label: t('common.running') },
  { value: 'incidents', label: t('instances.withIncidents') },
  { value: 'ended', label: t('instances.ended') },
  { value: 'all', label: t('common.all') },
] as const;
const NAMED_STEPS = 3;

const session = useSession();
const [show, q, key, version] = [
  useQuery('show', 'running'),
  useQuery('q'),
  useQuery('key'),
  useQuery('version'),
];
const where = useQuery('where');
const asked = () => ({
  q: q.value,
  where: where.value || undefined,
  key: key.value,
  version: Number(version.value) || undefined,
  show: VIEWS.find((view) => view.value === show.value)?.value,
});
const instances = usePages(
  (cursor) => answer(api.GET('/processes', { params: { query: { ...asked(), cursor } } })),
  ...[show, q, key, version, where],
);
onProjectChange(instances.reload);

const stepsOf = (names: string[]) =>
  names.slice(0, NAMED_STEPS).join(', ') + (names.length > NAMED_STEPS ? '…' : '');
</script>

<template>
  <div class="page">
    <PageHeader :title="t('instances.instances')">
      <SearchField v-model="q" :label="t('instances.findNameKey')" />
      <SelectField v-model="show" :label="t('common.show')" hide-label :options="VIEWS" />
      <LinkButton v-if="session.can('definition.publish')" to="/migrations">{{
        t('common.migrations')
      }}</LinkButton>
    </PageHeader>
    <p v-if="key">
      {{
        version
          ? t('instances.onlyThoseOfVersion', {
              definition: instances.data?.items[0]?.definition.name ?? key,
              version,
            })
          : t('instances.onlyThoseOf', {
              definition: instances.data?.items[0]?.definition.name ?? key,
            })
      }}
      <RouterLink to="/instances">{{ t('instances.showEveryDefinitions') }}</RouterLink>
    </p>
    <FilterBar list="processes"><ExportButton list="processes" :query="asked()" /></FilterBar>
    <PagedList :pages="instances">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>{{ t('common.name') }}</th>
              <th>{{ t('common.status') }}</th>
              <th class="wide-only">{{ t('common.openSteps') }}</th>
              <th class="wide-only">{{ t('common.definition') }}</th>
              <th class="wide-only">{{ t('common.dates') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="item in items" :key="item.id">
              <td>
                <span class="muted">{{ item.code }}</span>
                {{ ' ' }}
                <RouterLink :to="`/instances/${item.id}`">{{ item.name }}</RouterLink>
              </td>
              <td>
                <div class="row">
                  <StatusTag :status="item.status" />
                  <span v-if="item.incidents" class="tag status-failed">{{
                    counted(item.incidents, 'instances.numberIncidents')
                  }}</span>
                </div>
              </td>
              <td class="wide-only">{{ stepsOf(item.openSteps) }}</td>
              <td class="wide-only">
                {{ item.definition.name }}
                <span class="muted">{{
                  t('common.shortVersion', { version: item.definition.version })
                }}</span>
              </td>
              <td class="wide-only tight">{{ formatDays(item.start, item.end) }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <NothingFits v-if="where" />
        <EmptyState v-else :title="t('instances.noInstancesHere')">
          {{ t('instances.projectStartedDefinitionAppears') }}
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>
