<script setup lang="ts">
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant } from '../common/format';
import LinkButton from '../common/LinkButton.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { usePages } from '../common/use-pages';
import { useSession } from '../session/store';
import { definitionPage } from './addresses';
import DraftList from './DraftList.vue';

const session = useSession();
const definitions = usePages((cursor) =>
  answer(
    api.GET('/definitions', { params: { query: { cursor, retired: 'true', approvals: 'true' } } }),
  ),
);
</script>

<template>
  <div class="page">
    <PageHeader title="Definitions">
      <LinkButton v-if="session.can('definition.publish')" to="/modeller" primary
        >Draw or upload a process</LinkButton
      >
    </PageHeader>
    <DraftList v-if="session.can('definition.publish')" />
    <PagedList :pages="definitions">
      <template #default="{ items }">
        <table class="table" aria-label="Definitions">
          <thead>
            <tr>
              <th>Name</th>
              <th>Version</th>
              <th class="tight">Running</th>
              <th class="wide-only">Published</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="definition in items" :key="definition.key">
              <td>
                <RouterLink :to="definitionPage(definition.key)">{{ definition.name }}</RouterLink>
                <p class="summary small muted wide-only">{{ definition.description }}</p>
              </td>
              <td>
                <span v-if="definition.isRetired" class="tag">Retired</span
                ><template v-else>{{ definition.version }}</template>
              </td>
              <td>{{ definition.openProjects }}</td>
              <td class="wide-only tight">{{ formatInstant(definition.publishedAt) }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty
        ><EmptyState title="No definitions"
          >Draw a process, or upload a BPMN file.</EmptyState
        ></template
      >
    </PagedList>
  </div>
</template>

<style scoped>
.summary {
  max-height: 3em;
  overflow: hidden;
}
</style>
