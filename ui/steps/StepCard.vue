<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import CheckField from '../fields/CheckField.vue';
import { listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { useAction } from '../common/use-action';
import VariableFields from '../fields/VariableFields.vue';
import { editable, fromTyped, readableSoFar, toTyped } from '../common/variables';
import FormFields from '../forms/FormFields.vue';
import { useLive } from '../live/store';
import { useStepDrafts } from './drafts';
import HandOverButtons from './HandOverButtons.vue';
import StepDue from './StepDue.vue';
import StepSigners from './StepSigners.vue';

const props = defineProps<{ step: Api['Step']; showProject?: boolean }>();
const live = useLive();
const message = useMessage();
const action = useAction();

const draft = useStepDrafts().of(props.step.id);
const variables = computed(() => editable(props.step.variables));
const typed = computed({
  get: () => new Map([...toTyped(variables.value), ...draft.variables]),
  set(texts) {
    const known = toTyped(variables.value);
    draft.variables = new Map([...texts].filter(([name, text]) => text !== known.get(name)));
  },
});
const values = computed(() => ({
  ...props.step.values,
  ...readableSoFar(variables.value, typed.value),
}));
const chosen = ref<string[]>([]);
const onBehalfOf = ref('');

const unsigned = computed(() => props.step.signers.filter((signer) => !signer.signed));
const capacities = computed(() => [
  { value: '', label: 'Everybody who has yet to sign' },
  ...unsigned.value.map(({ id, name }) => ({ value: id, label: name })),
]);
watch(unsigned, (signers) => {
  if (!signers.some(({ id }) => id === onBehalfOf.value)) onBehalfOf.value = '';
});

async function press(outcome: string | string[]) {
  const { id, name, projectId } = props.step;
  // Left open, it would count as no.
  const open = variables.value.find(
    (each) => each.type === 'boolean' && !typed.value.get(each.name),
  );
  const goesBack = props.step.outcomes.some((each) => each.id === outcome && each.rewinds);
  if (open && !goesBack) throw new Error(`Answer “${open.name}” with yes or no first.`);
  const { completed, rewoundTo } = await draft.answers.send((answers) => {
    const body = {
      outcome,
      comment: draft.comment,
      variables: { ...fromTyped(variables.value, typed.value), ...answers },
      onBehalfOf: onBehalfOf.value || undefined,
    };
    return answer(api.POST('/steps/{id}/complete', { ...byId(id), body }));
  });
  Object.assign(draft, { comment: '', variables: new Map() });
  draft.answers.clear();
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
        <StepDue class="due" :step="step" />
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
    <StepSigners :step="step" />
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

    <FormFields
      v-if="step.form"
      :key="JSON.stringify(step.form)"
      :form="step.form"
      :values="values"
      :answers="draft.answers"
      :label="`Form of ${step.name}`"
    />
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
      v-model="draft.comment"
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
      <HandOverButtons :step="step" />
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
