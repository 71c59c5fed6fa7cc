<script setup lang="ts">
import { computed, ref } from 'vue';
import { useAreas } from '../access/areas';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatDays } from '../common/format';
import LinkButton from '../common/LinkButton.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import ExportButton from '../export/ExportButton.vue';
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';
import StatusTag from '../common/StatusTag.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import FilterBar from '../filters/FilterBar.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import SampleBanner from '../sample/SampleBanner.vue';
import { useSession } from '../session/store';

const VIEWS = [
  { value: 'open', label: t('common.open') },
  { value: 'closed', label: t('projects.closed') },
  { value: 'all', label: t('common.all') },
] as const;

const session = useSession();
const show = useQuery('show', 'open');
const [q, where] = [useQuery('q'), useQuery('where')];
const areas = useAreas();
const area = useQuery('area');
const areaOptions = computed(() => [
  { value: '', label: t('projects.allAreas') },
  ...areas.all.map(({ id, name }) => ({ value: id, label: name })),
  { value: 'none', label: t('common.noArea') },
]);
const picked = ref<string[]>([]);
const asked = () => ({
  q: q.value,
  where: where.value || undefined,
  areaId: area.value || undefined,
  show: VIEWS.find((view) => view.value === show.value)?.value,
});
const projects = usePages(
  (cursor) => answer(api.GET('/projects', { params: { query: { ...asked(), cursor } } })),
  show,
  q,
  where,
  area,
);
onProjectChange(projects.reload);
</script>

<template>
  <div class="page">
    <PageHeader :title="t('common.projects')">
      <SearchField v-model="q" :label="t('projects.findNameCode')" />
      <SelectField v-model="show" :label="t('common.show')" hide-label :options="VIEWS" />
      <SelectField
        v-if="areas.exist"
        v-model="area"
        class="area"
        :label="t('common.area')"
        hide-label
        :options="areaOptions"
      />
      <LinkButton :to="{ path: '/gantt', query: picked.length ? { projects: picked.join() } : {} }">
        {{
          picked.length
            ? t('projects.showInOneGantt', { number: picked.length })
            : t('projects.gantt')
        }}
      </LinkButton>
      <LinkButton to="/portfolio">{{ t('projects.byRisk') }}</LinkButton>
      <LinkButton v-if="session.can('project.create')" to="/copy">{{
        t('projects.fromTemplates')
      }}</LinkButton>
      <LinkButton v-if="session.can('project.create')" to="/import">{{
        t('common.import')
      }}</LinkButton>
      <LinkButton v-if="session.can('project.create')" to="/projects/new" primary>{{
        t('common.startAProject')
      }}</LinkButton>
    </PageHeader>
    <SampleBanner />
    <FilterBar list="projects"><ExportButton list="projects" :query="asked()" /></FilterBar>
    <PagedList :pages="projects">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th class="wide-only">
                <span class="hidden-label">{{ t('projects.inTheGantt') }}</span>
              </th>
              <th>{{ t('common.code') }}</th>
              <th>{{ t('common.name') }}</th>
              <th>{{ t('common.status') }}</th>
              <th v-if="areas.exist" class="wide-only">{{ t('common.area') }}</th>
              <th class="wide-only">{{ t('common.definition') }}</th>
              <th class="wide-only">{{ t('common.dates') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="project in items" :key="project.id">
              <td class="wide-only">
                <input
                  v-model="picked"
                  type="checkbox"
                  :value="project.id"
                  :aria-label="t('projects.pickProject', { project: project.name })"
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
                <span class="muted">{{
                  t('common.shortVersion', { version: project.definition.version })
                }}</span>
              </td>
              <td class="wide-only tight">{{ formatDays(project.start, project.end) }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState :title="t('projects.noProjectsHere')">
          <template v-if="q || where || area || show === 'closed'">{{
            t('projects.noneMatches')
          }}</template>
          <template v-else-if="session.can('project.create')">
            <RichText message="projects.plainDefinition">
              <template #link
                ><RouterLink to="/projects/new">{{ t('projects.startOne') }}</RouterLink></template
              >
            </RichText>
          </template>
          <template v-else>{{ t('projects.projectAppearsHereOnce') }}</template>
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
