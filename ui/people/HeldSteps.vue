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
import { t } from '../locales/i18n';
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
      refused.set(
        step,
        t('people.stepInProjectNameMessage', {
          step: step.name,
          projectName: step.projectName,
          message: error.message,
        }),
      ),
    );
  }
  await held.reload();
  if (!refused.size) return;
  chosen.value = [...refused.keys()];
  throw new Error([...refused.values()].slice(0, 5).join(' '));
}
</script>

<template>
  <section ref="section" class="card stack" :aria-label="t('common.openSteps')">
    <div class="row">
      <h2 class="grow">{{ t('common.openSteps') }}</h2>
      <NButton v-if="movable.length > 1" size="small" type="primary" @click="chosen = movable">
        {{ t('people.reassignAll') }}
      </NButton>
    </div>
    <LoadState v-slot="{ data }" :load="held">
      <ul v-if="data.items.length" class="stack tight">
        <li v-for="step in data.items" :key="step.id" class="row">
          <div class="grow">
            <RouterLink :to="`/tasks/${step.taskId}`">{{ step.name }}</RouterLink>
            <p class="small muted">
              {{ step.projectName
              }}{{
                step.standsInFor &&
                `, ${t('people.forStandsInFor', { standsInFor: step.standsInFor.name })}`
              }}
            </p>
          </div>
          <NButton
            v-if="step.canReassign"
            size="tiny"
            :aria-label="t('people.reassignStep', { step: step.name })"
            @click="chosen = [step]"
          >
            {{ t('people.reassign') }}
          </NButton>
          <span v-else class="small muted">{{ t('people.projectsManagerCanReassign') }}</span>
        </li>
      </ul>
      <p v-else-if="!data.unseen" class="muted">
        {{ t('people.noStepWaitsFor', { person: person.name }) }}
      </p>
      <p v-if="data.next" class="muted">{{ t('people.moreListedTheseReassigned') }}</p>
      <p v-if="data.unseen" class="muted">
        {{ counted(data.unseen, 'people.stepsWaitProjectsMay') }}
      </p>
    </LoadState>
    <DialogForm
      v-if="chosen.length"
      :title="
        chosen.length > 1
          ? counted(chosen.length, 'people.reassignNumberSteps')
          : t('people.reassignName', { name: chosen[0]?.name })
      "
      :confirm="t('people.reassign')"
      :disabled="!to.length"
      :send="reassign"
      @closed="chosen = []"
    >
      <PeoplePicker v-model="to" :label="t('common.to')" single show-label />
      <p class="small muted">
        {{ t('people.theyReplaceSignerLater', { person: person.name }) }}
      </p>
    </DialogForm>
  </section>
</template>
