<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLive } from '../live/store';

const props = defineProps<{ process: Api['Process']; projectId: string }>();
const live = useLive();
const action = useAction();
const confirm = useConfirm();

async function end({ elementId, name }: Api['Process']['waits'][number]) {
  const text = 'The process goes on as if this had happened. That can’t be undone.';
  if (!(await confirm({ title: `Trigger “${name}” now?`, text, confirm: 'Trigger' }))) return;
  const { id } = props.process;
  await answer(
    api.POST('/processes/{id}/waits/{elementId}/end', {
      params: { path: { id, elementId } },
      body: {},
    }),
  );
  live.expect(props.projectId);
}
</script>

<template>
  <section v-if="process.waits.length" class="card stack">
    <h2>Timers and messages</h2>
    <div v-for="wait in process.waits" :key="wait.elementId" class="row">
      <div class="grow">
        <p>
          {{ wait.name }} <span v-if="wait.on" class="muted">on “{{ wait.on }}”</span>
        </p>
        <p class="small muted">
          {{ wait.dueAt ? `Fires ${formatInstant(wait.dueAt)}` : 'Comes from outside' }}
        </p>
      </div>
      <NButton
        v-if="process.canManage && process.status === 'active'"
        size="tiny"
        :aria-label="`Trigger ${wait.name}`"
        @click="action.run(() => end(wait))"
      >
        Trigger
      </NButton>
    </div>
    <ProblemNote :text="action.error" />
  </section>
</template>
