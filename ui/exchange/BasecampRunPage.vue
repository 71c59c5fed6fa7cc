<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, onScopeDispose } from 'vue';
import { answer, api, byId } from '../api/client';
import { counted, formatInstant } from '../common/format';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import ShortList from '../common/ShortList.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import { IMPORT_STATES } from './states';

const POLL_MS = 1000;

const props = defineProps<{ id: string }>();
const [action, confirm] = [useAction(), useConfirm()];
const run = useLoad(() => answer(api.GET('/basecamp/imports/{id}', byId(props.id))));
const isRunning = computed(() => run.data?.state === 'running');
const imported = computed(() => run.data?.projects.filter((p) => p.state === 'imported').length);
const over = computed(() =>
  (run.data?.projects ?? []).reduce(
    (sum, p) => sum + (p.state === 'waiting' ? p.pagesRead / (p.pagesKnown + 1) : 1),
    0,
  ),
);
const timer = setInterval(() => isRunning.value && run.reload(), POLL_MS);
onScopeDispose(() => clearInterval(timer));

async function stop() {
  const text = t('exchange.projectsArrivedStay');
  if (
    !(await confirm({
      title: t('exchange.stopTheImportQuestion'),
      text,
      confirm: t('exchange.stopIt'),
    }))
  )
    return;
  await answer(api.POST('/basecamp/imports/{id}/stop', byId(props.id)));
  await run.reload();
}
</script>

<template>
  <div class="page narrow">
    <LoadState v-slot="{ data }" :load="run">
      <PageHeader :title="t('exchange.importFromBasecamp')">
        <NButton v-if="isRunning" @click="action.run(stop)">{{ t('exchange.stop') }}</NButton>
        <LinkButton to="/import/basecamp">{{ t('exchange.allImports') }}</LinkButton>
      </PageHeader>
      <div class="stack tight" role="status">
        <progress :aria-label="t('common.import')" :max="data.projects.length" :value="over" />
        <p>
          <span class="tag" :class="`status-${IMPORT_STATES[data.state].status}`">
            {{ IMPORT_STATES[data.state].word }}
          </span>
          {{ counted(data.projects.length, 'exchange.ofProjectsImported', { imported }) }}
          {{ isRunning ? t('common.goesIfLeavePage') : '' }}
        </p>
        <p v-if="data.resumeAt" class="muted">
          {{
            `${said(data.problem ?? '')} ${t('exchange.nextTryAfter', { time: formatInstant(data.resumeAt) })}`
          }}
        </p>
      </div>
      <ProblemNote :text="action.error || said((!isRunning && data.problem) || '')" />
      <section v-for="project in data.projects" :key="project.id" class="card stack tight">
        <div class="row">
          <h2 class="grow">
            <RouterLink v-if="project.state === 'imported'" :to="`/projects/${project.id}`">
              {{ project.name }}
            </RouterLink>
            <template v-else>{{ project.name }}</template>
          </h2>
          <span v-if="project.state === 'imported'">{{
            counted(project.tasks, 'exchange.numberTasks')
          }}</span>
          <span v-else-if="project.state === 'failed' || !isRunning" class="tag status-failed">
            {{ t('exchange.notImported') }}
          </span>
          <span v-else-if="project.pagesRead" class="muted">
            {{
              counted(project.pagesKnown, 'exchange.ofPagesRead', { pagesRead: project.pagesRead })
            }}
          </span>
          <span v-else class="tag status-waiting">{{ t('common.waiting') }}</span>
        </div>
        <p v-if="project.problem">{{ said(project.problem) }}</p>
        <ShortList :lines="project.warnings.map(said)" />
      </section>
    </LoadState>
  </div>
</template>
