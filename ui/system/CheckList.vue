<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api } from '../api/client';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import { useRun } from './use-run';

const LOOKS = { ok: 'status-done', warning: 'status-suspended', problem: 'status-failed' };

const [action, run] = [useAction(), useRun()];
const checks = useLoad(async () => (await answer(api.GET('/system/checks'))).checks);
onTopic('scheduler', checks.reload);
</script>

<template>
  <section class="card stack">
    <div class="row">
      <h2 class="grow">{{ t('system.services') }}</h2>
      <NButton size="small" :loading="action.busy" @click="action.run(checks.reload)">
        {{ t('system.checkAgain') }}
      </NButton>
    </div>
    <ProblemNote :text="action.error" />
    <LoadState v-slot="{ data }" :load="checks">
      <ul class="checks" :aria-label="t('system.services')">
        <li v-for="{ key, name, state, text, path, jobId } in data" :key="key">
          <span class="tag" :class="LOOKS[state]">{{ t(`system.${state}`) }}</span>
          <div>
            <h3>{{ said(name) }}</h3>
            <p class="typed" :class="{ muted: state === 'ok' }">{{ said(text) }}</p>
          </div>
          <RouterLink
            v-if="path"
            :to="path"
            :aria-label="t('system.openOne', { name: said(name) })"
          >
            {{ t('system.open') }}
          </RouterLink>
          <NButton
            v-if="jobId"
            size="tiny"
            :aria-label="t('system.runNowFor', { name })"
            @click="action.run(() => run(jobId))"
          >
            {{ t('system.runNow') }}
          </NButton>
        </li>
      </ul>
    </LoadState>
  </section>
</template>

<style scoped>
.checks {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  gap: var(--space-3);
}
li {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: start;
  justify-items: start;
}
li > div:last-child {
  grid-column: 2 / -1;
}
</style>
