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
import { t } from '../locales/i18n';
import { said } from '../locales/said';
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
  const text = t('scheduler.historyGoes');
  if (
    !(await confirm({
      title: t('common.removeNameQuestion', { name }),
      text,
      confirm: t('common.remove'),
      destructive: true,
    }))
  )
    return;
  await answer(api.DELETE('/scheduled-jobs/{id}', byId(id)));
  await leave();
}
</script>

<template>
  <div class="page">
    <LoadState v-slot="{ data }" :load="job">
      <div class="stack tight">
        <RouterLink class="small" to="/settings/scheduler">{{ t('common.scheduler') }}</RouterLink>
        <PageHeader :title="data?.name ?? t('scheduler.newJob')">
          <template v-if="data?.isPaused" #beside
            ><span class="tag status-suspended">{{ t('scheduler.paused') }}</span></template
          >
          <NButton v-if="data && !data.key" @click="action.run(() => remove(data))">{{
            t('common.remove')
          }}</NButton>
        </PageHeader>
        <p v-if="data?.key" class="muted">{{ said(data.purpose) }}. {{ said(data.when) }}.</p>
      </div>
      <ProblemNote :text="action.error" />
      <div class="parts">
        <JobForm v-if="!data || data.canRetime" :key="data?.id" :job="data" @saved="leave" />
        <section v-if="data" class="history card stack">
          <h2>{{ t('scheduler.recentRuns') }}</h2>
          <ul v-if="data.runs.length" class="stack" :aria-label="t('scheduler.recentRuns')">
            <li v-for="run in data.runs" :key="run.id"><RunOutcome :run="run" /></li>
          </ul>
          <p v-else class="muted">{{ t('scheduler.itHasntRunYet') }}</p>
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
