<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatDays } from '../common/format';
import LoadState from '../common/LoadState.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import StatusTag from '../common/StatusTag.vue';
import { useLoad } from '../common/use-load';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import { definitionPage } from '../definitions/addresses';
import { loadVersion } from '../definitions/load-version';
import DiagramViewer from '../diagram/DiagramViewer.vue';
import SelectField from '../fields/SelectField.vue';
import { apiAddress } from '../files/addresses';
import { t } from '../locales/i18n';
import { formatSpan, heatMarks, type Measure, MEASURES } from './measures';

const { definitionKey: key } = defineProps<{ definitionKey: string }>();
const [asked, shown] = [useQuery('version'), useQuery('show', 'time')];
const version = computed(() => Number(asked.value) || undefined);
const measure = computed(() =>
  Object.hasOwn(MEASURES.value, shown.value) ? (shown.value as Measure) : 'time',
);
const path = { key };

const definition = useLoad(() => answer(api.GET('/definitions/{key}', { params: { path } })));
const insight = useLoad(
  () =>
    answer(
      api.GET('/definitions/{key}/insight', {
        params: { path, query: { version: version.value } },
      }),
    ),
  version,
);
const drawn = computed(() => version.value ?? definition.data?.version);
const diagram = useLoad(
  async () => (drawn.value ? loadVersion(key, drawn.value) : undefined),
  drawn,
);
const projects = usePages(
  (cursor) =>
    answer(
      api.GET('/processes', {
        params: { query: { key, version: version.value, cursor, limit: 10 } },
      }),
    ),
  version,
);

const versions = computed(() => [
  { value: '', label: t('insight.allVersions') },
  ...(definition.data?.versions ?? []).map((each) => ({
    value: String(each.version),
    label: t('insight.versionVersion', { version: each.version }),
  })),
]);
const measures = Object.entries(MEASURES.value).map(([value, { label }]) => ({ value, label }));
const logAddress = (format: string) =>
  apiAddress(`/definitions/${encodeURIComponent(key)}/event-log`, {
    format,
    version: version.value,
  });
</script>

<template>
  <div class="page">
    <div class="stack tight">
      <div class="small">
        <RouterLink :to="definitionPage(key)">{{ definition.data?.name ?? key }}</RouterLink>
      </div>
      <PageHeader :title="t('common.insight')">
        <SelectField
          v-model="shown"
          :label="t('insight.heatMapOf')"
          hide-label
          :options="measures"
        />
        <SelectField v-model="asked" :label="t('common.version')" hide-label :options="versions" />
        <NButton tag="a" :href="logAddress('csv')" download>{{
          t('insight.eventLogAsCsv')
        }}</NButton>
        <NButton tag="a" :href="logAddress('xes')" download>{{ t('insight.asXes') }}</NButton>
      </PageHeader>
    </div>
    <LoadState v-slot="{ data }" :load="insight">
      <template v-if="data.elements.length">
        <LoadState v-slot="{ data: xml }" :load="diagram">
          <DiagramViewer class="drawing" :xml="xml" :marks="heatMarks(data.elements, measure)" />
        </LoadState>
        <p class="small muted">
          {{ t('insight.projectsMayRead') }}
        </p>
        <table class="table" :aria-label="t('common.steps')">
          <thead>
            <tr>
              <th>{{ t('common.step') }}</th>
              <th>{{ t('insight.timeSpentProject') }}</th>
              <th class="wide-only">{{ t('insight.aPassMedian') }}</th>
              <th>{{ t('common.passes') }}</th>
              <th>{{ t('insight.reworkRate') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="each in data.elements" :key="each.elementId">
              <td>{{ each.name }}</td>
              <td>{{ formatSpan(MEASURES.time.of(each)) }}</td>
              <td class="wide-only">{{ formatSpan(each.medianHours) }}</td>
              <td>{{ each.passes }}</td>
              <td>{{ MEASURES.rework.inWords(each.reworkRate) }}</td>
            </tr>
          </tbody>
        </table>
        <h2>{{ t('insight.leadTimeByVersion') }}</h2>
        <table class="table" :aria-label="t('insight.leadTimeByVersion')">
          <thead>
            <tr>
              <th>{{ t('common.version') }}</th>
              <th>{{ t('common.running') }}</th>
              <th>{{ t('common.finished') }}</th>
              <th>{{ t('insight.median') }}</th>
              <th>{{ t('insight.within') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="each in data.versions" :key="each.version">
              <td>{{ each.version }}</td>
              <td>{{ each.running }}</td>
              <td>{{ each.finished }}</td>
              <td>{{ formatSpan(each.medianHours) }}</td>
              <td>{{ formatSpan(each.p80Hours) }}</td>
            </tr>
          </tbody>
        </table>
        <h2>{{ t('insight.replayAProject') }}</h2>
        <PagedList v-slot="{ items }" :pages="projects">
          <ul class="stack tight">
            <li v-for="{ id, name, status, start, end } in items" :key="id" class="row">
              <RouterLink :to="`/instances/${id}/replay`">{{ name }}</RouterLink>
              <StatusTag :status="status" />
              <span class="small muted">{{ formatDays(start, end) }}</span>
            </li>
          </ul>
        </PagedList>
      </template>
      <EmptyState v-else :title="t('insight.noHistoryYet')">{{
        t('insight.onceProjectsMayRead')
      }}</EmptyState>
    </LoadState>
  </div>
</template>

<style scoped>
.drawing {
  height: 400px;
}
</style>
