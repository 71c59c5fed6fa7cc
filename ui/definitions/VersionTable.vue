<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { counted, formatInstant, listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useSession } from '../session/store';
import { comparisonPage, definitionPage, PLAIN_PROJECT, versionFile } from './addresses';

type Version = Api['Definition']['versions'][number];

const props = defineProps<{ definition: Api['Definition'] }>();
const emit = defineEmits<{ changed: [] }>();
const { key } = props.definition;
const session = useSession();
const confirm = useConfirm();
const action = useAction();

/** Whether its projects have a newer version to go to, or should leave a retired one. */
const isOutdated = ({ version, retiredAt }: Version) =>
  !props.definition.isRetired && (version < props.definition.version || !!retiredAt);

function mayRetire({ version, openProjects }: Version): Promise<boolean> {
  const next = props.definition.versions.find((v) => v.version !== version && !v.retiredAt);
  const { calledBy } = props.definition;
  const text = [
    next
      ? `New projects will take version ${next.version}.`
      : 'It is the last active version, so this process can no longer be started.',
    !next && calledBy.length
      ? `New projects of ${listed(calledBy)} will have one plain step in its place.`
      : '',
    openProjects ? `${counted(openProjects, 'running project')} will go on with it.` : '',
    'You can reactivate it at any time.',
  ].join(' ');
  return confirm({ title: `Retire version ${version}?`, text, confirm: 'Retire' });
}

async function toggle(row: Version) {
  const isRetired = !row.retiredAt;
  if (isRetired && !(await mayRetire(row))) return;
  await action.run(async () => {
    const params = { path: { key, version: row.version } };
    await answer(
      api.PATCH('/definitions/{key}/versions/{version}', { params, body: { isRetired } }),
    );
    emit('changed');
  });
}
</script>

<template>
  <ProblemNote :text="action.error" />
  <table class="table" aria-label="Versions">
    <thead>
      <tr>
        <th>Version</th>
        <th class="wide-only">Published</th>
        <th>Running</th>
        <th><span class="hidden-label">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in definition.versions" :key="row.version">
        <td>
          <div class="row">
            <RouterLink :to="definitionPage(key, row.version)"
              >Version {{ row.version }}</RouterLink
            >
            <span v-if="row.retiredAt" class="tag">Retired</span>
            <span v-else-if="row.version === definition.version" class="tag status-active">
              For new projects
            </span>
          </div>
          <p v-if="row.note" class="typed">{{ row.note }}</p>
        </td>
        <td class="wide-only tight">
          {{ formatInstant(row.publishedAt) }}
          <p class="small muted">{{ row.publishedBy ?? 'Shipped with Espalier' }}</p>
        </td>
        <td>
          <div class="row">
            <RouterLink :to="{ path: '/instances', query: { key, version: row.version } }">
              {{ counted(row.openProjects, 'project') }}
            </RouterLink>
            <RouterLink
              v-if="row.openProjects && isOutdated(row) && session.can('definition.publish')"
              :to="{ path: '/migrations/new', query: { key, from: row.version } }"
            >
              Migrate projects…
            </RouterLink>
          </div>
        </td>
        <td>
          <div class="actions row">
            <RouterLink
              v-if="row.version > 1"
              :to="comparisonPage(key, row.version - 1, row.version)"
            >
              Compare with {{ row.version - 1 }}
            </RouterLink>
            <a :href="versionFile(key, row.version)" download>Download</a>
            <NButton
              v-if="session.can('definition.publish') && key !== PLAIN_PROJECT"
              size="small"
              :aria-label="`${row.retiredAt ? 'Reactivate' : 'Retire'} version ${row.version}`"
              @click="toggle(row)"
            >
              {{ row.retiredAt ? 'Reactivate' : 'Retire' }}
            </NButton>
          </div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
th {
  position: relative;
}
td:first-child {
  width: 34%;
}
.actions {
  gap: var(--space-1) var(--space-3);
  justify-content: flex-end;
}
</style>
