<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, defineAsyncComponent, ref, watch } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import StepDocuments from '../documents/StepDocuments.vue';
import CheckField from '../fields/CheckField.vue';
import { listed, quoted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { useAction } from '../common/use-action';
import VariableFields from '../fields/VariableFields.vue';
import { editable, fromTyped, readableSoFar, toTyped } from '../common/variables';
import FormFields from '../forms/FormFields.vue';
import { useLive } from '../live/store';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
import { useSession } from '../session/store';
import { useStepDrafts } from './drafts';
import HandOverButtons from './HandOverButtons.vue';
import StepDue from './StepDue.vue';
import StepSigners from './StepSigners.vue';

const ApprovalSummary = defineAsyncComponent(() => import('../approvals/ApprovalSummary.vue'));

const props = defineProps<{
  step: Api['Step'];
  showProject?: boolean;
  /** The outcome that was chosen in a mail. */
  proposed?: string;
}>();
const live = useLive();
const message = useMessage();
const action = useAction();
const { me } = useSession();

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
const proposal = props.step.outcomes.find(({ id }) => id === props.proposed);
const chosen = ref(proposal ? [proposal.id] : []);
const primary = computed(() => {
  const [first] = props.step.outcomes;
  return proposal?.id ?? (first?.rewinds ? undefined : first?.id);
});
const onBehalfOf = ref('');

const unsigned = computed(() => props.step.signers.filter((signer) => !signer.signed));
const actsForOthers = computed(() => ['manager', 'deputy'].includes(props.step.actsAs));
const capacities = computed(() => {
  const options = (signers: Api['Named'][]) =>
    signers.map(({ id, name }) => ({ value: id, label: name }));
  return props.step.actsAs === 'deputy'
    ? options(unsigned.value.filter(({ deputy }) => deputy?.id === me?.id))
    : [{ value: '', label: t('steps.everybody') }, ...options(unsigned.value)];
});
const capacity = computed(() => capacities.value.find(({ value }) => value === onBehalfOf.value));
watch(
  capacities,
  ([first]) => {
    if (!capacity.value) onBehalfOf.value = first?.value ?? '';
  },
  { immediate: true },
);

async function press(outcome: string | string[]) {
  const { id, name, projectId } = props.step;
  // Left open, it would count as no.
  const open = variables.value.find(
    (each) => each.type === 'boolean' && !typed.value.get(each.name),
  );
  const goesBack = props.step.outcomes.some((each) => each.id === outcome && each.rewinds);
  if (open && !goesBack) throw new Error(t('steps.answerFirst', { name: open.name }));
  const { completed, rewoundTo } = await draft.answers.send((answers) => {
    const body = {
      outcome,
      comment: draft.comment,
      variables: { ...fromTyped(variables.value, typed.value), ...answers },
      onBehalfOf: (actsForOthers.value && onBehalfOf.value) || undefined,
    };
    return answer(api.POST('/steps/{id}/complete', { ...byId(id), body }));
  });
  Object.assign(draft, { comment: '', variables: new Map() });
  draft.answers.clear();
  if (rewoundTo.length) message.info(t('steps.wentBack', { steps: listed(rewoundTo.map(quoted)) }));
  else message.success(t(completed ? 'steps.done' : 'steps.signed', { step: name }));
  live.announce(projectId);
}
</script>

<template>
  <article class="card stack" :aria-label="step.name">
    <header>
      <div class="row">
        <h2>{{ step.name }}</h2>
        <span v-if="step.pass > 1" class="tag status-suspended">{{
          t('steps.pass', { pass: step.pass })
        }}</span>
        <span v-if="step.actsAs === 'deputy'" class="tag status-active">{{
          t('steps.asDeputy', { name: capacity?.label })
        }}</span>
        <StepDue class="due" :step="step" />
      </div>
      <p v-if="showProject && (step.isApproval || !step.canRead)">{{ step.projectName }}</p>
      <RouterLink v-else-if="showProject" :to="`/projects/${step.projectId}`">{{
        step.projectName
      }}</RouterLink>
    </header>
    <p v-if="step.description" class="typed muted">{{ step.description }}</p>
    <ApprovalSummary v-if="step.isApproval" :id="step.projectId" />
    <div v-if="step.handover?.comment" class="quote">
      <p class="small muted">
        {{
          t('steps.pressed', {
            ...step.handover,
            label: shipped(step.handover.label),
            person: step.handover.person ?? t('steps.somebody'),
          })
        }}
      </p>
      <p>{{ step.handover.comment }}</p>
    </div>
    <StepDocuments :step="step" />
    <StepSigners :step="step" />
    <template v-if="step.actsAs === 'manager'">
      <SelectField
        v-if="unsigned.length > 1"
        v-model="onBehalfOf"
        :label="t('steps.actFor')"
        :options="capacities"
      />
      <p v-else class="small muted">
        {{
          unsigned[0] ? t('steps.asManagerFor', { name: unsigned[0].name }) : t('steps.asManager')
        }}
      </p>
    </template>
    <div v-else-if="step.actsAs === 'deputy' && capacities.length > 1" class="stack tight">
      <SelectField v-model="onBehalfOf" :label="t('steps.actFor')" :options="capacities" />
      <p class="small muted">{{ t('steps.oneSignature') }}</p>
    </div>

    <FormFields
      v-if="step.form"
      :key="JSON.stringify(step.form)"
      :form="step.form"
      :values="values"
      :answers="draft.answers"
      :label="t('steps.form', { step: step.name })"
    />
    <VariableFields v-model="typed" :variables="variables" />
    <div v-if="step.multiple" class="stack tight" role="group" :aria-label="t('steps.ways')">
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
      :label="t('steps.comment')"
      hide-label
      type="textarea"
      :placeholder="t('steps.commentHint')"
    />
    <ProblemNote :text="action.error" />
    <div class="row">
      <NButton
        v-if="step.multiple"
        type="primary"
        :disabled="action.busy || !chosen.length"
        @click="action.run(() => press(chosen))"
      >
        {{ t('steps.goOn') }}
      </NButton>
      <NButton
        v-for="outcome in step.multiple ? [] : step.outcomes"
        :key="outcome.id"
        :type="outcome.id === primary ? 'primary' : 'default'"
        :title="outcome.rewinds ? t('steps.rewinds') : undefined"
        :disabled="action.busy"
        @click="action.run(() => press(outcome.id))"
      >
        <span v-if="outcome.rewinds" class="back" aria-hidden="true">↩</span
        >{{ shipped(outcome.label) }}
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
