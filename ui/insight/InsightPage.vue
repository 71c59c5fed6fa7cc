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
import { formatSpan, heatMarks, type Measure, MEASURES } from './measures';

const { definitionKey: key } = defineProps<{ definitionKey: string }>();
const [asked, shown] = [useQuery('version'), useQuery('show', 'time')];
const version = computed(() => Number(asked.value) || undefined);
const measure = computed(() =>
  Object.hasOwn(MEASURES, shown.value) ? (shown.value as Measure) : 'time',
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
  { value: '', label: 'All versions' },
  ...(definition.data?.versions ?? []).map((each) => ({
    value: String(each.version),
    label: `Version ${each.version}`,
  })),
]);
const measures = Object.entries(MEASURES).map(([value, { label }]) => ({ value, label }));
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
      <PageHeader title="Insight">
        <SelectField v-model="shown" label="Heat map of" hide-label :options="measures" />
        <SelectField v-model="asked" label="Version" hide-label :options="versions" />
        <NButton tag="a" :href="logAddress('csv')" download>Event log as CSV</NButton>
        <NButton tag="a" :href="logAddress('xes')" download>As XES</NButton>
      </PageHeader>
    </div>
    <LoadState v-slot="{ data }" :load="insight">
      <template v-if="data.elements.length">
        <LoadState v-slot="{ data: xml }" :load="diagram">
          <DiagramViewer class="drawing" :xml="xml" :marks="heatMarks(data.elements, measure)" />
        </LoadState>
        <p class="small muted">
          Of the projects that you may read. Times are by the clock, with nights and days off.
        </p>
        <table class="table" aria-label="Steps">
          <thead>
            <tr>
              <th>Step</th>
              <th>Time spent in a project</th>
              <th class="wide-only">A pass, median</th>
              <th>Passes</th>
              <th>Rework rate</th>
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
        <h2>Lead time by version</h2>
        <table class="table" aria-label="Lead time by version">
          <thead>
            <tr>
              <th>Version</th>
              <th>Running</th>
              <th>Finished</th>
              <th>Median</th>
              <th>80% within</th>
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
        <h2>Replay a project</h2>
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
      <EmptyState v-else title="No history yet"
        >Once projects that you may read have run, this shows where they lose time.</EmptyState
      >
    </LoadState>
  </div>
</template>

<style scoped>
.drawing {
  height: 400px;
}
</style>
