<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import SteerDialog from './SteerDialog.vue';

type Wait = Api['Process']['waits'][number];

const props = defineProps<{ process: Api['Process']; projectId: string }>();
const chosen = ref<Wait>();

function awaited({ type, awaits, dueAt, correlationKey }: Wait): string {
  if (dueAt) return `Fires ${formatInstant(dueAt)}`;
  if (type === 'condition') return `Fires when ${awaits}`;
  if (type === 'timer' || type === 'manual') return 'Waits for a manager';
  const key =
    correlationKey && correlationKey !== props.process.id ? `, key ${correlationKey}` : '';
  return awaits ? `Waits for the ${type} “${awaits}”${key}` : `Catches any ${type}`;
}

function end(body: Api['Intervention']) {
  const path = { id: props.process.id, elementId: chosen.value?.elementId ?? '' };
  return answer(api.POST('/processes/{id}/waits/{elementId}/end', { params: { path }, body }));
}
</script>

<template>
  <section v-if="process.waits.length" class="card stack" aria-label="Timers and events">
    <h2>Timers and events</h2>
    <div v-for="wait in process.waits" :key="wait.elementId" class="row">
      <div class="grow">
        <p>
          {{ wait.name }} <span v-if="wait.on" class="muted">on “{{ wait.on }}”</span>
        </p>
        <p class="small muted">{{ awaited(wait) }}</p>
      </div>
      <NButton
        v-if="process.canManage && process.status === 'active'"
        size="tiny"
        :aria-label="`Trigger ${wait.name}`"
        @click="chosen = wait"
      >
        Trigger
      </NButton>
    </div>
  </section>
  <SteerDialog
    v-if="chosen"
    :title="`Trigger “${chosen.name}” now?`"
    confirm="Trigger"
    :project-id="projectId"
    with-variables
    :send="end"
    @closed="chosen = undefined"
  >
    <p>The process goes on as if this had happened. That can’t be undone.</p>
  </SteerDialog>
</template>
