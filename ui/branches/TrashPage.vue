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
import { onProjectChange } from '../live/store';
import { inPlan } from '../projects/addresses';

const router = useRouter();
const action = useAction();
const deletions = usePages((cursor) =>
  answer(api.GET('/deletions', { params: { query: { cursor } } })),
);
onProjectChange(deletions.reload);

async function restore({ id, taskId, projectId }: Api['Deletion']) {
  await answer(api.POST('/deletions/{id}/restore', byId(id)));
  await router.push(inPlan({ id: taskId, projectId }));
}
</script>

<template>
  <div class="page">
    <PageHeader title="Trash" />
    <ProblemNote :text="action.error" />
    <PagedList :pages="deletions">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>Name</th>
              <th class="wide-only">From</th>
              <th>Tasks</th>
              <th class="wide-only">Deleted</th>
              <th>Kept until</th>
              <th><span class="hidden-label">Actions</span></th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="deletion in items" :key="deletion.id">
              <td>
                <span class="muted">{{ deletion.code }}</span> {{ deletion.name }}
              </td>
              <td class="wide-only">
                {{
                  deletion.taskId === deletion.projectId ? 'A whole project' : deletion.projectName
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
                  :aria-label="`Restore ${deletion.name}`"
                  @click="action.run(() => restore(deletion))"
                  >Restore</NButton
                >
              </td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState title="The trash is empty"
          >Deleted tasks and projects can be restored from here for 30 days.</EmptyState
        >
      </template>
    </PagedList>
  </div>
</template>
