<script setup lang="ts">
import { computed } from 'vue';
import { answer, api } from '../api/client';
import { formatInstant } from '../common/format';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import DiagramViewer from '../diagram/DiagramViewer.vue';
import { useSession } from '../session/store';
import { definitionPage, PLAIN_PROJECT, startPage, versionFile } from './addresses';
import FindingList from './FindingList.vue';
import { loadVersion } from './load-version';
import MissingRoles from './MissingRoles.vue';

const { definitionKey: key } = defineProps<{ definitionKey: string }>();
const session = useSession();
const asked = useQuery('version');

const definition = useLoad(() =>
  answer(api.GET('/definitions/{key}', { params: { path: { key } } })),
);
const shown = computed(() => {
  const versions = definition.data?.versions ?? [];
  return versions.find(({ version }) => String(version) === asked.value) ?? versions[0];
});
const diagram = useLoad(
  async () => shown.value && loadVersion(key, shown.value.version),
  () => shown.value?.version,
);
</script>

<template>
  <div class="page">
    <PageHeader :title="definition.data?.name ?? 'Definition'">
      <template #beside
        ><span v-if="shown" class="tag">Version {{ shown.version }}</span></template
      >
      <template v-if="shown">
        <LinkButton
          v-if="session.can('definition.publish') && key !== PLAIN_PROJECT"
          :to="{ path: '/modeller', query: { key, version: shown.version } }"
        >
          Edit
        </LinkButton>
        <LinkButton v-if="session.can('project.create')" :to="startPage(key)" primary
          >Start a project</LinkButton
        >
      </template>
    </PageHeader>
    <LoadState v-slot="{ data }" :load="definition">
      <p v-if="data.description" class="typed muted">{{ data.description }}</p>
      <LoadState v-slot="{ data: xml }" :load="diagram"
        ><DiagramViewer class="drawing" :xml="xml"
      /></LoadState>
      <FindingList :findings="shown?.warnings ?? []" kind="warning" />
      <MissingRoles
        v-if="session.can('definition.publish')"
        :names="data.unknownRoles"
        @changed="definition.reload()"
      />
      <table class="table">
        <thead>
          <tr>
            <th>Version</th>
            <th>Published</th>
            <th class="wide-only">By</th>
            <th>Open projects</th>
            <th>File</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ version, publishedAt, publishedBy, openProjects } in data.versions"
            :key="version"
          >
            <td>
              <RouterLink :to="definitionPage(key, version)" replace
                >Version {{ version }}</RouterLink
              >
              <span v-if="version === data.version" class="newest tag status-active"
                >For new projects</span
              >
            </td>
            <td>{{ formatInstant(publishedAt) }}</td>
            <td class="wide-only">{{ publishedBy ?? 'Shipped with Espalier' }}</td>
            <td>{{ openProjects }}</td>
            <td><a :href="versionFile(key, version)" download>Download</a></td>
          </tr>
        </tbody>
      </table>
    </LoadState>
  </div>
</template>

<style scoped>
.drawing {
  height: 50vh;
  min-height: 280px;
}
.newest {
  margin-left: var(--space-2);
}
</style>
