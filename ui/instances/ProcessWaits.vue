<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import { t } from '../locales/i18n';
import SteerDialog from './SteerDialog.vue';

type Wait = Api['Process']['waits'][number];

const props = defineProps<{ process: Api['Process']; projectId: string }>();
const chosen = ref<Wait>();

function awaited({ type, awaits, dueAt, correlationKey }: Wait): string {
  if (dueAt) return t('instances.firesTime', { time: formatInstant(dueAt) });
  if (type === 'condition') return t('instances.firesWhenAwaits', { awaits });
  if (type === 'timer' || type === 'manual') return t('instances.waitsForAManager');
  const key =
    correlationKey && correlationKey !== props.process.id
      ? `, ${t('instances.keyCorrelationKey', { correlationKey })}`
      : '';

  return awaits ? t(`notices.${type}Awaited`, { name: awaits }) + key : t(`notices.${type}Any`);
}

function end(body: Api['Intervention']) {
  const path = { id: props.process.id, elementId: chosen.value?.elementId ?? '' };
  return answer(api.POST('/processes/{id}/waits/{elementId}/end', { params: { path }, body }));
}
</script>

<template>
  <section
    v-if="process.waits.length"
    class="card stack"
    :aria-label="t('instances.timersAndEvents')"
  >
    <h2>{{ t('instances.timersAndEvents') }}</h2>
    <div v-for="wait in process.waits" :key="wait.elementId" class="row">
      <div class="grow">
        <p>
          {{ wait.name }}
          <span v-if="wait.on" class="muted">{{ t('instances.onOn', { on: wait.on }) }}</span>
        </p>
        <p class="small muted">{{ awaited(wait) }}</p>
      </div>
      <NButton
        v-if="process.canManage && process.status === 'active'"
        size="tiny"
        :aria-label="t('instances.triggerWait', { wait: wait.name })"
        @click="chosen = wait"
      >
        {{ t('instances.trigger') }}
      </NButton>
    </div>
  </section>
  <SteerDialog
    v-if="chosen"
    :title="t('instances.triggerNameNowQuestion', { name: chosen.name })"
    :confirm="t('instances.trigger')"
    :project-id="projectId"
    with-variables
    :send="end"
    @closed="chosen = undefined"
  >
    <p>{{ t('instances.processGoesIfHadHappened') }}</p>
  </SteerDialog>
</template>
