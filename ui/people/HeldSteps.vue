<script setup lang="ts">
/** The open steps of somebody who can no longer do them. */
import { NButton } from 'naive-ui';
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { counted } from '../common/format';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { onProjectChange } from '../live/store';
import PeoplePicker from './PeoplePicker.vue';

type Step = Api['HeldStep'];

const { person } = defineProps<{ person: Api['Named'] }>();
const held = useLoad(() => {
  const params = { path: { id: person.id }, query: { limit: 1000 } };
  return answer(api.GET('/people/{id}/steps', { params }));
});
const chosen = ref<Step[]>([]);
const to = ref<string[]>([]);
const movable = computed(() => held.data?.items.filter((step) => step.canReassign) ?? []);
onProjectChange(() => chosen.value.length || held.reload());

const section = useTemplateRef('section');
onMounted(() => section.value?.scrollIntoView({ block: 'nearest' }));

/** Reassigning a delegate's step would replace its signer, so that one is delegated anew. */
function handOver({ id, standsInFor }: Step, heir: string) {
  const from = standsInFor?.id ?? person.id;
  if (standsInFor && heir === from)
    return api.POST('/steps/{id}/undelegate', { ...byId(id), body: { from } });
  const path = standsInFor ? '/steps/{id}/delegate' : '/steps/{id}/reassign';
  return api.POST(path, { ...byId(id), body: { from, to: heir } });
}

/** One that is refused holds up none of the others, and stays in the dialog. */
async function reassign() {
  const refused = new Map<Step, string>();
  for (const step of chosen.value) {
    await answer(handOver(step, to.value[0] ?? '')).catch((error: Error) =>
      refused.set(step, `“${step.name}” in ${step.projectName}: ${error.message}`),
    );
  }
  await held.reload();
  if (!refused.size) return;
  chosen.value = [...refused.keys()];
  throw new Error([...refused.values()].slice(0, 5).join(' '));
}
</script>

<template>
  <section ref="section" class="card stack" aria-label="Open steps">
    <div class="row">
      <h2 class="grow">Open steps</h2>
      <NButton v-if="movable.length > 1" size="small" type="primary" @click="chosen = movable">
        Reassign all
      </NButton>
    </div>
    <LoadState v-slot="{ data }" :load="held">
      <ul v-if="data.items.length" class="stack tight">
        <li v-for="step in data.items" :key="step.id" class="row">
          <div class="grow">
            <RouterLink :to="`/tasks/${step.taskId}`">{{ step.name }}</RouterLink>
            <p class="small muted">
              {{ step.projectName }}{{ step.standsInFor && `, for ${step.standsInFor.name}` }}
            </p>
          </div>
          <NButton
            v-if="step.canReassign"
            size="tiny"
            :aria-label="`Reassign ${step.name}`"
            @click="chosen = [step]"
          >
            Reassign
          </NButton>
          <span v-else class="small muted">Its project’s manager can reassign it</span>
        </li>
      </ul>
      <p v-else-if="!data.unseen" class="muted">No step waits for {{ person.name }}.</p>
      <p v-if="data.next" class="muted">More will be listed as these are reassigned.</p>
      <p v-if="data.unseen" class="muted">
        {{ counted(data.unseen, 'step waits', 'steps wait') }} in projects that you may not see. Ask
        an administrator to reassign what is there.
      </p>
    </LoadState>
    <DialogForm
      v-if="chosen.length"
      :title="`Reassign ${chosen.length > 1 ? counted(chosen.length, 'step') : `“${chosen[0]?.name}”`}`"
      confirm="Reassign"
      :disabled="!to.length"
      :send="reassign"
      @closed="chosen = []"
    >
      <PeoplePicker v-model="to" label="To" single show-label />
      <p class="small muted">
        They replace {{ person.name }}: as a signer in later passes too, as a delegate in this one.
      </p>
    </DialogForm>
  </section>
</template>
