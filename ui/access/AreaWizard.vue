<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import { useRouter } from 'vue-router';
import { kindOf } from '../../engine/access/permissions';
import { AREA_MANAGER_ROLE, STANDARD_ROLES } from '../../engine/areas/standard-roles';
import { answer, api, ApiProblem } from '../api/client';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';
import PeoplePicker from '../people/PeoplePicker.vue';
import { useSession } from '../session/store';
import NotFoundPage from '../shell/NotFoundPage.vue';
import { useAreas } from './areas';
import { pageOfArea } from './kinds';

const STEPS = ['Name', 'Roles', 'People'];

const [router, session, areas, action] = [useRouter(), useSession(), useAreas(), useAction()];
const step = ref(0);
const form = reactive({
  name: '',
  description: '',
  roles: [...STANDARD_ROLES],
  managerIds: [] as string[],
  memberIds: [] as string[],
});
const models = useLoad(() => answer(api.GET('/roles')));
const offered = (isLocal: boolean) =>
  (models.data?.items ?? []).filter(
    (role) =>
      (kindOf(role) === 'local') === isLocal &&
      STANDARD_ROLES.some((name) => name === role.name && name !== AREA_MANAGER_ROLE),
  );
const GROUPS = [
  {
    isLocal: false,
    title: 'Global roles, for everything in the area',
    note: 'Area manager is always made. It manages the area’s projects, people and roles.',
  },
  {
    isLocal: true,
    title: 'Local roles, for assignments',
    note: 'Where you leave one out, the area uses the company’s, which its managers can’t change.',
  },
];
const isTaken = computed(() =>
  areas.all.some(({ name }) => name.toLowerCase() === form.name.trim().toLowerCase()),
);

async function found() {
  const { id } = await answer(api.POST('/areas', { body: form })).catch((error: unknown) => {
    if (error instanceof ApiProblem && error.problem.code === 'area_exists') step.value = 0;
    throw error;
  });
  await router.push(pageOfArea(id));
}

const advance = () => (step.value < STEPS.length - 1 ? step.value++ : action.run(found));
</script>

<template>
  <form v-if="session.me?.isAdmin" class="page narrow" @submit.prevent="advance">
    <PageHeader title="Add an area" />
    <ol class="row" aria-label="Steps">
      <li
        v-for="(title, at) in STEPS"
        :key="title"
        class="tag"
        :class="{ 'status-active': at === step, 'status-done': at < step }"
        :aria-current="at === step ? 'step' : undefined"
      >
        {{ at + 1 }}. {{ title }}
      </li>
    </ol>
    <div v-if="step === 0" class="card stack">
      <p class="muted">
        An area is a part of the organisation with its own projects, people and roles. Others see
        nothing of its work unless they are assigned to it.
      </p>
      <TextField
        v-model="form.name"
        label="Name"
        :maxlength="200"
        required
        focused
        :problem="isTaken ? 'There is an area of that name already.' : undefined"
        shows-problem
      />
      <TextField v-model="form.description" label="Description" :maxlength="500" />
    </div>
    <div v-if="step === 1" class="card stack">
      <p class="muted">Each starts as a copy of the company’s role, and can be edited later.</p>
      <div
        v-for="group in GROUPS"
        :key="group.title"
        class="stack tight"
        role="group"
        :aria-label="group.title"
      >
        <h2>{{ group.title }}</h2>
        <CheckField
          v-for="role in offered(group.isLocal)"
          :key="role.id"
          v-model="form.roles"
          :value="role.name"
          :label="[role.name, role.description].filter(Boolean).join(': ')"
        />
        <p class="small muted">{{ group.note }}</p>
      </div>
    </div>
    <div v-show="step === 2" class="card stack">
      <PeoplePicker v-model="form.managerIds" label="Area managers" show-label />
      <PeoplePicker v-model="form.memberIds" label="Members" show-label />
      <p class="small muted">
        Members leave the area that they are in, and this area’s managers look after their accounts.
        Being a member gives no permission. Both can be added later.
      </p>
    </div>
    <ProblemNote :text="action.error || models.error" />
    <div class="row">
      <NButton v-if="step" @click="step--">Back</NButton>
      <NButton type="primary" attr-type="submit" :loading="action.busy">
        {{ step < STEPS.length - 1 ? 'Next' : 'Create the area' }}
      </NButton>
    </div>
  </form>
  <NotFoundPage v-else />
</template>
