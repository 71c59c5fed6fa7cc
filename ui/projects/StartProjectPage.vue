<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api } from '../api/client';
import CheckField from '../common/CheckField.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import SelectField from '../common/SelectField.vue';
import TextField from '../common/TextField.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import VariableFields from '../common/VariableFields.vue';
import { fromTyped } from '../common/variables';
import { PLAIN_PROJECT } from '../definitions/addresses';
import OutlineTable from './OutlineTable.vue';

const router = useRouter();
const action = useAction();
const key = useQuery('definition', PLAIN_PROJECT);
const name = ref('');
const start = ref('');
const assignees = ref(new Map<string, string[]>());
const typed = ref(new Map<string, string>());
const shareWithAssignees = ref(true);

const definitions = useLoad(async () => {
  start.value ||= (await answer(api.GET('/calendar'))).today;
  const { items } = await answer(api.GET('/definitions', { params: { query: { limit: 1000 } } }));
  return items.toSorted(
    (a, b) => Number(b.key === PLAIN_PROJECT) - Number(a.key === PLAIN_PROJECT),
  );
});
const description = computed(
  () => definitions.data?.find((each) => each.key === key.value)?.description,
);
const outline = useLoad(
  () => {
    const params = { path: { key: key.value }, query: { start: start.value || undefined } };
    return answer(api.GET('/definitions/{key}/outline', { params }));
  },
  key,
  start,
);
watch(key, () => (assignees.value = new Map()));

async function launch() {
  const body = {
    name: name.value,
    definition: key.value,
    start: start.value || null,
    variables: fromTyped(outline.data?.variables ?? [], typed.value),
    assignees: Object.fromEntries([...assignees.value].filter(([, ids]) => ids.length)),
    shareWithAssignees: shareWithAssignees.value,
  };
  const { id } = await answer(api.POST('/projects', { body }));
  await router.push(`/projects/${id}`);
}
</script>

<template>
  <form class="page" @submit.prevent="action.run(launch)">
    <PageHeader title="Start a project" />
    <LoadState v-slot="{ data }" :load="definitions">
      <div class="fields">
        <TextField v-model="name" label="Name" :maxlength="200" required />
        <SelectField
          v-model="key"
          label="Definition"
          :options="data.map((each) => ({ value: each.key, label: each.name }))"
        />
        <TextField v-model="start" label="Start" type="date" />
      </div>
      <p v-if="description" class="typed muted">{{ description }}</p>
      <LoadState v-slot="{ data: plan }" :load="outline">
        <section v-if="plan.variables.length" class="stack">
          <h2>What the process decides by</h2>
          <VariableFields v-model="typed" :variables="plan.variables" />
          <p class="small muted">
            Whoever completes the step before a decision can also fill these in.
          </p>
        </section>
        <template v-if="plan.tasks.length">
          <OutlineTable v-model="assignees" :outline="plan" />
          <CheckField
            v-model="shareWithAssignees"
            label="Let the assignees follow the whole project, not only their own steps"
          />
        </template>
      </LoadState>
      <ProblemNote :text="action.error" />
      <div>
        <NButton type="primary" attr-type="submit" :loading="action.busy"
          >Start the project</NButton
        >
      </div>
    </LoadState>
  </form>
</template>
