<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import CheckField from '../fields/CheckField.vue';
import { formatDay, listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { useAction } from '../common/use-action';
import VariableFields from '../fields/VariableFields.vue';
import { editable, fromTyped, toTyped } from '../common/variables';
import { useLive } from '../live/store';
import { useCommentDrafts } from './drafts';

const props = defineProps<{ step: Api['Step']; showProject?: boolean }>();
const live = useLive();
const message = useMessage();
const action = useAction();

// As they were when the card was opened, so that only what this person changes is sent.
const variables = editable(props.step.variables);
const typed = ref(toTyped(variables));
const drafts = useCommentDrafts();
const comment = computed({
  get: () => drafts.byStep.get(props.step.id) ?? '',
  set: (text) => drafts.byStep.set(props.step.id, text),
});
const chosen = ref<string[]>([]);
const onBehalfOf = ref('');

const unsigned = computed(() => props.step.signers.filter((signer) => !signer.signed));
const isJoint = computed(() => props.step.signers.length > 1);
const capacities = computed(() => [
  { value: '', label: 'Everybody who has yet to sign' },
  ...unsigned.value.map(({ id, name }) => ({ value: id, label: name })),
]);
watch(unsigned, (signers) => {
  if (!signers.some(({ id }) => id === onBehalfOf.value)) onBehalfOf.value = '';
});

async function press(outcome: string | string[]) {
  const { id, name, projectId } = props.step;
  const body = {
    outcome,
    comment: comment.value,
    variables: fromTyped(variables, typed.value),
    onBehalfOf: onBehalfOf.value || undefined,
  };
  const { completed, rewoundTo } = await answer(
    api.POST('/steps/{id}/complete', { ...byId(id), body }),
  );
  comment.value = '';
  if (rewoundTo.length)
    message.info(`The project went back to ${listed(rewoundTo.map((step) => `“${step}”`))}.`);
  else
    message.success(completed ? `“${name}” is done.` : `Signed. “${name}” waits for the others.`);
  live.announce(projectId);
}
</script>

<template>
  <article class="card stack" :aria-label="step.name">
    <header>
      <div class="row">
        <h2>{{ step.name }}</h2>
        <span v-if="step.pass > 1" class="tag status-suspended">Pass {{ step.pass }}</span>
        <span class="due small muted">Due {{ formatDay(step.end) }}</span>
      </div>
      <RouterLink v-if="showProject" :to="`/projects/${step.projectId}`">{{
        step.projectName
      }}</RouterLink>
    </header>
    <p v-if="step.description" class="typed muted">{{ step.description }}</p>
    <div v-if="step.handover?.comment" class="quote">
      <p class="small muted">
        {{ step.handover.person ?? 'Somebody' }} pressed {{ step.handover.label }} on “{{
          step.handover.step
        }}”
      </p>
      <p>{{ step.handover.comment }}</p>
    </div>
    <p v-if="isJoint" class="row small">
      <span class="muted">{{
        step.needs === 'all' ? 'Everybody signs:' : 'Any one of these decides:'
      }}</span>
      <span
        v-for="signer in step.signers"
        :key="signer.id"
        class="tag"
        :class="{ 'status-done': signer.signed }"
      >
        {{ signer.name }}{{ signer.signed ? ' has signed' : '' }}
      </span>
    </p>
    <p v-if="step.actsAs === 'claimant'" class="small muted">
      Nobody is assigned. Pressing a button makes it yours.
    </p>
    <template v-if="step.actsAs === 'manager'">
      <SelectField
        v-if="unsigned.length > 1"
        v-model="onBehalfOf"
        label="Act for"
        :options="capacities"
      />
      <p v-else class="small muted">
        {{
          unsigned[0]
            ? `As a manager, you act for ${unsigned[0].name}.`
            : 'Nobody is assigned. You act as a manager.'
        }}
      </p>
    </template>

    <VariableFields v-model="typed" :variables="variables" />
    <div v-if="step.multiple" class="stack tight" role="group" aria-label="Ways on">
      <CheckField
        v-for="{ id, label } in step.outcomes"
        :key="id"
        v-model="chosen"
        :value="id"
        :label="label"
      />
    </div>
    <TextField
      v-model="comment"
      label="Comment"
      hide-label
      type="textarea"
      placeholder="Comment (optional)"
    />
    <ProblemNote :text="action.error" />
    <div class="row">
      <NButton
        v-if="step.multiple"
        type="primary"
        :disabled="action.busy || !chosen.length"
        @click="action.run(() => press(chosen))"
      >
        Go on
      </NButton>
      <NButton
        v-for="(outcome, index) in step.multiple ? [] : step.outcomes"
        :key="outcome.id"
        :type="index === 0 && !outcome.rewinds ? 'primary' : 'default'"
        :title="outcome.rewinds ? 'Rewinds the project to an earlier step' : undefined"
        :disabled="action.busy"
        @click="action.run(() => press(outcome.id))"
      >
        <span v-if="outcome.rewinds" class="back" aria-hidden="true">↩</span>{{ outcome.label }}
      </NButton>
    </div>
  </article>
</template>

<style scoped>
.due {
  margin-left: auto;
}
.back {
  margin-right: var(--space-1);
}
.n-button {
  max-width: 100%;
  height: auto;
  min-height: 34px;
  white-space: normal;
}
</style>
