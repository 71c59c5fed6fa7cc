<script setup lang="ts">
/** The definition that a job starts, with its form's answers, its variables and its assignees. */
import { computed, ref, watch } from 'vue';
import { answer, api } from '../api/client';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { editable, fromTyped, readableSoFar, toTyped } from '../common/variables';
import { PLAIN_PROJECT } from '../definitions/addresses';
import CheckField from '../fields/CheckField.vue';
import SelectField from '../fields/SelectField.vue';
import VariableFields from '../fields/VariableFields.vue';
import FormFields from '../forms/FormFields.vue';
import { withAnswers } from '../forms/typed-answers';
import { useAnswering } from '../forms/use-answering';
import { t } from '../locales/i18n';
import OutlineTable from '../projects/OutlineTable.vue';
import type { Particulars } from './types';

type Start = Particulars<'start'>;

const { saved } = defineProps<{ saved: Start | null; known: { value: string; label: string }[] }>();

const key = ref(saved?.definition ?? '');
/** What was saved fits no other definition. */
const kept = computed(() => (key.value === saved?.definition ? saved : null));
const assignees = ref(new Map<string, string[]>());
const typed = ref(new Map<string, string>());
const shares = ref(saved?.shareWithAssignees ?? true);
const answers = useAnswering();

const definitions = useLoad(async () => {
  const { items } = await answer(api.GET('/definitions', { params: { query: { limit: 1000 } } }));
  key.value ||= items.find((each) => each.key !== PLAIN_PROJECT)?.key ?? PLAIN_PROJECT;
  const options = items.map((each) => ({ value: each.key, label: each.name }));
  const isListed = options.some(({ value }) => value === key.value);
  return isListed ? options : [{ value: key.value, label: key.value }, ...options];
});
const outline = useLoad(async () => {
  const path = { key: key.value };
  if (!path.key) return undefined;
  return {
    ...(await answer(api.GET('/definitions/{key}/outline', { params: { path } }))),
    ...path,
  };
}, key);

const stored = computed(() => kept.value?.variables ?? {});
const variables = computed(() =>
  editable(
    (outline.data?.variables ?? []).map((each) => ({ ...each, value: stored.value[each.name] })),
  ),
);
watch(
  () => outline.data,
  () => {
    assignees.value = new Map(Object.entries(kept.value?.assignees ?? {}));
    typed.value = toTyped(variables.value);
    answers.clear();
  },
);

function particulars(): Start {
  if (outline.data?.key !== key.value)
    throw new Error(outline.error || t('scheduler.chooseADefinition'));
  const values = { ...stored.value, ...fromTyped(variables.value, typed.value) };
  return {
    kind: 'start',
    definition: key.value,
    variables: withAnswers(values, answers.typed),
    assignees: Object.fromEntries([...assignees.value].filter(([, ids]) => ids.length)),
    shareWithAssignees: shares.value,
  };
}

defineExpose({
  /** Makes a call with what has been filled in, and marks the answers that it is refused for. */
  send: (call: (start: Start) => Promise<unknown>) => answers.send(() => call(particulars())),
});
</script>

<template>
  <LoadState v-slot="{ data: options }" :load="definitions">
    <SelectField v-model="key" :label="t('common.definition')" :options="options" />
    <LoadState v-slot="{ data: plan }" :load="outline">
      <FormFields
        v-if="plan.form"
        :key="plan.key"
        :label="t('common.formOfPlan', { plan: plan.name })"
        :form="plan.form"
        :answers="answers"
        :values="{ ...stored, ...readableSoFar(variables, typed) }"
      />
      <VariableFields v-model="typed" :variables="variables" />
      <template v-if="plan.tasks.length">
        <OutlineTable v-model="assignees" :outline="plan" :known="known" />
        <CheckField v-model="shares" :label="t('scheduler.letAssigneesFollowWhole')" />
      </template>
    </LoadState>
  </LoadState>
</template>
