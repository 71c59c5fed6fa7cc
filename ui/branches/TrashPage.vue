<script setup lang="ts">
import { NButton } from 'naive-ui';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import FilterBar from '../filters/FilterBar.vue';
import NothingFits from '../filters/NothingFits.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import { inPlan } from '../projects/addresses';

const router = useRouter();
const action = useAction();
const where = useQuery('where');
const deletions = usePages(
  (cursor) => answer(api.GET('/deletions', { params: { query: { cursor, where: where.value } } })),
  where,
);
onProjectChange(deletions.reload);

async function restore({ id, taskId, projectId }: Api['Deletion']) {
  await answer(api.POST('/deletions/{id}/restore', byId(id)));
  await router.push(inPlan({ id: taskId, projectId }));
}
</script>

<template>
  <div class="page">
    <PageHeader :title="t('branches.trash')" />
    <ProblemNote :text="action.error" />
    <FilterBar list="deletions"><ExportButton list="deletions" :query="{ where }" /></FilterBar>
    <PagedList :pages="deletions">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>{{ t('common.name') }}</th>
              <th class="wide-only">{{ t('common.from') }}</th>
              <th>{{ t('common.tasks') }}</th>
              <th class="wide-only">{{ t('branches.deleted') }}</th>
              <th>{{ t('branches.keptUntil') }}</th>
              <th>
                <span class="hidden-label">{{ t('common.actions') }}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="deletion in items" :key="deletion.id">
              <td>
                <span class="muted">{{ deletion.code }}</span> {{ deletion.name }}
              </td>
              <td class="wide-only">
                {{
                  deletion.taskId === deletion.projectId
                    ? t('branches.aWholeProject')
                    : deletion.projectName
                }}
              </td>
              <td>{{ deletion.tasks }}</td>
              <td class="wide-only">
                {{ formatInstant(deletion.at) }} <span class="muted">{{ deletion.person }}</span>
              </td>
              <td>{{ formatInstant(deletion.purgedAt) }}</td>
              <td>
                <NButton
                  size="tiny"
                  :aria-label="t('branches.restoreName', { name: deletion.name })"
                  @click="action.run(() => restore(deletion))"
                  >{{ t('common.restore') }}</NButton
                >
              </td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <NothingFits v-if="where" />
        <EmptyState v-else :title="t('branches.theTrashIsEmpty')">{{
          t('branches.deletedTasksProjectsCan')
        }}</EmptyState>
      </template>
    </PagedList>
  </div>
</template>
