<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import AreaField from '../access/AreaField.vue';
import { useAreas } from '../access/areas';
import { answer, api, byId } from '../api/client';
import CheckField from '../fields/CheckField.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import VariableFields from '../fields/VariableFields.vue';
import { fromTyped, readableSoFar } from '../common/variables';
import { PLAIN_PROJECT } from '../definitions/addresses';
import DayField from '../fields/DayField.vue';
import FormFields from '../forms/FormFields.vue';
import type { Values } from '../forms/typed-answers';
import { useAnswering } from '../forms/use-answering';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
import { useHabits } from '../session/habits';
import TaskPicker from '../tasks/TaskPicker.vue';
import { inPlan } from './addresses';
import OutlineTable from './OutlineTable.vue';

const router = useRouter();
const action = useAction();
/** The task under which a process is started, in place of a new project. */
const under = useQuery('under').value;
const key = useQuery('definition', under ? '' : PLAIN_PROJECT);
const afterIds = ref<string[]>([]);
const name = ref('');
const areaId = ref(useAreas().usual('project.create'));
const start = ref<string | null>(under ? null : useHabits().today());
const assignees = ref(new Map<string, string[]>());
const typed = ref(new Map<string, string>());
const answers = useAnswering();
const shareWithAssignees = ref(true);

const parent = useLoad(async () => (under ? answer(api.GET('/tasks/{id}', byId(under))) : null));
const definitions = useLoad(async () => {
  const { items } = await answer(api.GET('/definitions', { params: { query: { limit: 1000 } } }));
  const others = items.filter((each) => each.key !== PLAIN_PROJECT);
  if (under) key.value ||= others[0]?.key ?? '';
  return under ? others : [...items.filter((each) => each.key === PLAIN_PROJECT), ...others];
});
const description = computed(
  () => definitions.data?.find((each) => each.key === key.value)?.description,
);
const outline = useLoad(
  async () => {
    if (!key.value) return undefined;
    const params = {
      path: { key: key.value },
      query: { start: start.value ?? parent.data?.start },
    };
    return answer(api.GET('/definitions/{key}/outline', { params }));
  },
  key,
  start,
  () => parent.data,
);
watch(key, () => (assignees.value = new Map()));
// A form's answers fit no other form.
const formKey = computed(() => JSON.stringify(outline.data?.form));
watch(formKey, answers.clear);

async function launch(given: Values) {
  const body = {
    name: name.value,
    definition: key.value,
    start: start.value,
    variables: { ...fromTyped(outline.data?.variables ?? [], typed.value), ...given },
    assignees: Object.fromEntries([...assignees.value].filter(([, ids]) => ids.length)),
    shareWithAssignees: shareWithAssignees.value,
  };
  const process = { ...body, name: name.value.trim() || undefined, afterIds: afterIds.value };
  const { id } = await answer(
    under
      ? api.POST('/tasks/{id}/processes', { ...byId(under), body: process })
      : api.POST('/projects', { body: { ...body, areaId: areaId.value } }),
  );
  await router.push(inPlan({ id, projectId: parent.data?.projectId ?? id }));
}
</script>

<template>
  <form class="page" @submit.prevent="action.run(() => answers.send(launch))">
    <PageHeader
      :title="
        under
          ? t('projects.startAProcessUnder', { parent: parent.data?.name ?? '…' })
          : t('common.startAProject')
      "
    />
    <LoadState v-slot="{ data }" :load="definitions">
      <div class="fields">
        <TextField
          v-model="name"
          :label="t('common.name')"
          :maxlength="200"
          :required="!under"
          :placeholder="under && outline.data?.name"
        />
        <SelectField
          v-model="key"
          :label="t('common.definition')"
          :options="data.map((each) => ({ value: each.key, label: shipped(each.name) }))"
        />
        <DayField v-model="start" :label="t('common.start')" />
        <AreaField v-if="!under" v-model="areaId" permission="project.create" />
      </div>
      <TaskPicker
        v-if="parent.data"
        v-model="afterIds"
        show-label
        :label="t('projects.beginsOnceTheseDone')"
        :project-id="parent.data.projectId"
        :except="[parent.data, ...parent.data.path].map(({ id }) => id)"
      />
      <p v-if="description" class="typed muted">{{ shipped(description) }}</p>
      <LoadState v-slot="{ data: plan }" :load="outline">
        <FormFields
          v-if="plan.form"
          :key="formKey"
          class="form"
          :form="plan.form"
          :values="readableSoFar(plan.variables, typed)"
          :answers="answers"
          :label="t('common.formOfPlan', { plan: plan.name })"
        />
        <section v-if="plan.variables.length" class="stack">
          <h2>{{ t('projects.whatProcessDecides') }}</h2>
          <VariableFields v-model="typed" :variables="plan.variables" />
          <p class="small muted">
            {{ t('projects.whoeverCompletesStepBefore') }}
          </p>
        </section>
        <template v-if="plan.tasks.length">
          <OutlineTable v-model="assignees" :outline="plan" shows-load />
          <CheckField
            v-model="shareWithAssignees"
            :label="
              under
                ? t('projects.letAssigneesFollowWhole')
                : t('projects.letAssigneesFollowWholeProject')
            "
          />
        </template>
      </LoadState>
      <ProblemNote :text="action.error || parent.error" />
      <div>
        <NButton type="primary" attr-type="submit" :loading="action.busy">{{
          under ? t('projects.startTheProcess') : t('projects.startTheProject')
        }}</NButton>
      </div>
    </LoadState>
  </form>
</template>

<style scoped>
.form {
  max-width: 720px;
}
</style>
