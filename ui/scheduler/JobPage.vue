<script setup lang="ts">
import { NButton } from 'naive-ui';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { onTopic } from '../live/store';
import JobForm from './JobForm.vue';
import RunOutcome from './RunOutcome.vue';
import type { Job } from './types';

const { id = undefined } = defineProps<{ id?: string }>();
const [router, action, confirm] = [useRouter(), useAction(), useConfirm()];

const job = useLoad(
  async () => (id ? answer(api.GET('/scheduled-jobs/{id}', byId(id))) : null),
  () => id,
);
onTopic('scheduler', job.reload);

const leave = () => router.push('/settings/scheduler');

async function remove({ id, name }: Job) {
  const text = 'Its history goes with it. The projects that it has started stay.';
  if (!(await confirm({ title: `Remove “${name}”?`, text, confirm: 'Remove', destructive: true })))
    return;
  await answer(api.DELETE('/scheduled-jobs/{id}', byId(id)));
  await leave();
}
</script>

<template>
  <div class="page">
    <LoadState v-slot="{ data }" :load="job">
      <div class="stack tight">
        <RouterLink class="small" to="/settings/scheduler">Scheduler</RouterLink>
        <PageHeader :title="data?.name ?? 'New job'">
          <template v-if="data?.isPaused" #beside
            ><span class="tag status-suspended">Paused</span></template
          >
          <NButton v-if="data && !data.key" @click="action.run(() => remove(data))">Remove</NButton>
        </PageHeader>
        <p v-if="data?.key" class="muted">{{ data.purpose }}. {{ data.when }}.</p>
      </div>
      <ProblemNote :text="action.error" />
      <div class="parts">
        <JobForm v-if="!data || data.canRetime" :key="data?.id" :job="data" @saved="leave" />
        <section v-if="data" class="history card stack">
          <h2>Recent runs</h2>
          <ul v-if="data.runs.length" class="stack" aria-label="Recent runs">
            <li v-for="run in data.runs" :key="run.id"><RunOutcome :run="run" /></li>
          </ul>
          <p v-else class="muted">It hasn’t run yet.</p>
        </section>
      </div>
    </LoadState>
  </div>
</template>

<style scoped>
.parts {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-5);
  align-items: flex-start;
}
.parts > * {
  flex: 3 1 560px;
  min-width: 0;
  max-width: 780px;
}
.parts > .history {
  flex: 1 1 280px;
}
</style>
