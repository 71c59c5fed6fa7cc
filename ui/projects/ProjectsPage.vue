<script setup lang="ts">
import { computed, ref } from 'vue';
import { useAreas } from '../access/areas';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatDays } from '../common/format';
import LinkButton from '../common/LinkButton.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';
import StatusTag from '../common/StatusTag.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import { onProjectChange } from '../live/store';
import SampleBanner from '../sample/SampleBanner.vue';
import { useSession } from '../session/store';

const VIEWS = [
  { value: 'open', label: 'Open' },
  { value: 'closed', label: 'Closed' },
  { value: 'all', label: 'All' },
] as const;

const session = useSession();
const show = useQuery('show', 'open');
const q = useQuery('q');
const areas = useAreas();
const area = useQuery('area');
const areaOptions = computed(() => [
  { value: '', label: 'All areas' },
  ...areas.all.map(({ id, name }) => ({ value: id, label: name })),
  { value: 'none', label: 'No area' },
]);
const picked = ref<string[]>([]);
const projects = usePages(
  (cursor) => {
    const query = {
      cursor,
      q: q.value,
      areaId: area.value || undefined,
      show: VIEWS.find((view) => view.value === show.value)?.value,
    };
    return answer(api.GET('/projects', { params: { query } }));
  },
  show,
  q,
  area,
);
onProjectChange(projects.reload);
</script>

<template>
  <div class="page">
    <PageHeader title="Projects">
      <SearchField v-model="q" label="Find by name or code" />
      <SelectField v-model="show" label="Show" hide-label :options="VIEWS" />
      <SelectField
        v-if="areas.exist"
        v-model="area"
        class="area"
        label="Area"
        hide-label
        :options="areaOptions"
      />
      <LinkButton :to="{ path: '/gantt', query: picked.length ? { projects: picked.join() } : {} }">
        {{ picked.length ? `Show ${picked.length} in one Gantt` : 'Gantt' }}
      </LinkButton>
      <LinkButton to="/portfolio">By risk</LinkButton>
      <LinkButton v-if="session.can('project.create')" to="/copy">From templates</LinkButton>
      <LinkButton v-if="session.can('project.create')" to="/import">Import</LinkButton>
      <LinkButton v-if="session.can('project.create')" to="/projects/new" primary
        >Start a project</LinkButton
      >
    </PageHeader>
    <SampleBanner />
    <PagedList :pages="projects">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th class="wide-only"><span class="hidden-label">In the Gantt</span></th>
              <th>Code</th>
              <th>Name</th>
              <th>Status</th>
              <th v-if="areas.exist" class="wide-only">Area</th>
              <th class="wide-only">Definition</th>
              <th class="wide-only">Dates</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="project in items" :key="project.id">
              <td class="wide-only">
                <input
                  v-model="picked"
                  type="checkbox"
                  :value="project.id"
                  :aria-label="`Pick ${project.name}`"
                />
              </td>
              <td class="muted">{{ project.code }}</td>
              <td>
                <RouterLink :to="`/projects/${project.id}`">{{ project.name }}</RouterLink>
              </td>
              <td><StatusTag :status="project.status" /></td>
              <td v-if="areas.exist" class="wide-only">{{ areas.find(project.areaId)?.name }}</td>
              <td class="wide-only">
                {{ project.definition.name }}
                <span class="muted">v{{ project.definition.version }}</span>
              </td>
              <td class="wide-only tight">{{ formatDays(project.start, project.end) }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState title="No projects here">
          <template v-if="q || area || show === 'closed'"
            >None matches. Try another name, or show all.</template
          >
          <template v-else-if="session.can('project.create')">
            <RouterLink to="/projects/new">Start one</RouterLink>, plain or from a definition.
          </template>
          <template v-else>A project appears here once its manager adds you to it.</template>
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>

<style scoped>
.area {
  max-width: 160px;
}
</style>
