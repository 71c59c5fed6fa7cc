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
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
import PeoplePicker from '../people/PeoplePicker.vue';
import { useSession } from '../session/store';
import NotFoundPage from '../shell/NotFoundPage.vue';
import { useAreas } from './areas';
import { pageOfArea } from './kinds';

const STEPS = [t('common.name'), t('access.roles'), t('common.people')];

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
    title: t('access.globalRolesEverythingArea'),
    note: t('access.areaManagerAlwaysMade'),
  },
  {
    isLocal: true,
    title: t('access.localRolesForAssignments'),
    note: t('access.whereLeaveOneOut'),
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
    <PageHeader :title="t('access.addAnArea')" />
    <ol class="row" :aria-label="t('common.steps')">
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
        {{ t('access.areaPartOrganisationOwn') }}
      </p>
      <TextField
        v-model="form.name"
        :label="t('common.name')"
        :maxlength="200"
        required
        focused
        :problem="isTaken ? t('access.areaNameAlready') : undefined"
        shows-problem
      />
      <TextField v-model="form.description" :label="t('common.description')" :maxlength="500" />
    </div>
    <div v-if="step === 1" class="card stack">
      <p class="muted">{{ t('access.eachStartsCopyCompanys') }}</p>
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
          :label="[role.name, role.description].filter(Boolean).map(shipped).join(': ')"
        />
        <p class="small muted">{{ group.note }}</p>
      </div>
    </div>
    <div v-show="step === 2" class="card stack">
      <PeoplePicker v-model="form.managerIds" :label="t('access.areaManagers')" show-label />
      <PeoplePicker v-model="form.memberIds" :label="t('common.members')" show-label />
      <p class="small muted">
        {{ t('access.membersLeaveAreaThey') }}
      </p>
    </div>
    <ProblemNote :text="action.error || models.error" />
    <div class="row">
      <NButton v-if="step" @click="step--">{{ t('common.back') }}</NButton>
      <NButton type="primary" attr-type="submit" :loading="action.busy">
        {{ step < STEPS.length - 1 ? t('common.next') : t('access.createTheArea') }}
      </NButton>
    </div>
  </form>
  <NotFoundPage v-else />
</template>
