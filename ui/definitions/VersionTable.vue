<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { counted, formatInstant, listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { t } from '../locales/i18n';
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
      ? t('definitions.newProjectsTakeVersion', { version: next.version })
      : t('definitions.lastActiveVersionSo'),
    !next && calledBy.length
      ? t('definitions.newProjectsOnePlain', { calledBy: listed(calledBy) })
      : '',
    openProjects ? counted(openProjects, 'definitions.runningProjectsGo') : '',
    t('definitions.canReactivateAnyTime'),
  ].join(' ');
  return confirm({
    title: t('definitions.retireVersionVersionQuestion', { version }),
    text,
    confirm: t('definitions.retire'),
  });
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
  <table class="table" :aria-label="t('common.versions')">
    <thead>
      <tr>
        <th>{{ t('common.version') }}</th>
        <th class="wide-only">{{ t('definitions.published') }}</th>
        <th>{{ t('common.running') }}</th>
        <th>
          <span class="hidden-label">{{ t('common.actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in definition.versions" :key="row.version">
        <td>
          <div class="row">
            <RouterLink :to="definitionPage(key, row.version)">{{
              t('definitions.versionVersion', { version: row.version })
            }}</RouterLink>
            <span v-if="row.retiredAt" class="tag">{{ t('definitions.retired') }}</span>
            <span v-else-if="row.version === definition.version" class="tag status-active">
              {{ t('definitions.forNewProjects') }}
            </span>
          </div>
          <p v-if="row.note" class="typed">{{ row.note }}</p>
        </td>
        <td class="wide-only tight">
          {{ formatInstant(row.publishedAt) }}
          <p class="small muted">{{ row.publishedBy ?? t('definitions.shippedWithEspalier') }}</p>
        </td>
        <td>
          <div class="row">
            <RouterLink :to="{ path: '/instances', query: { key, version: row.version } }">
              {{ counted(row.openProjects, 'definitions.numberProjects') }}
            </RouterLink>
            <RouterLink
              v-if="row.openProjects && isOutdated(row) && session.can('definition.publish')"
              :to="{ path: '/migrations/new', query: { key, from: row.version } }"
            >
              {{ t('definitions.migrateProjects') }}
            </RouterLink>
          </div>
        </td>
        <td>
          <div class="actions row">
            <RouterLink
              v-if="row.version > 1"
              :to="comparisonPage(key, row.version - 1, row.version)"
            >
              {{ t('definitions.compareWithNumber', { number: row.version - 1 }) }}
            </RouterLink>
            <a :href="versionFile(key, row.version)" download>{{ t('common.download') }}</a>
            <NButton
              v-if="session.can('definition.publish') && key !== PLAIN_PROJECT"
              size="small"
              :aria-label="
                row.retiredAt
                  ? t('definitions.reactivateVersionVersion', { version: row.version })
                  : t('definitions.retireVersionVersion', { version: row.version })
              "
              @click="toggle(row)"
            >
              {{ row.retiredAt ? t('definitions.reactivate') : t('definitions.retire') }}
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
