<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { WORKER_ROLE } from '../../engine/areas/standard-roles';
import { laterDay } from '../../engine/calendar/days';
import { isOpen } from '../../engine/planning/plan';
import { writeEffort } from '../../engine/typed/effort';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import SelectField from '../fields/SelectField.vue';
import { useLoad } from '../common/use-load';
import { formatMoney } from '../costs/money';
import { priorityInWords } from '../load/priorities';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
import PeoplePicker from '../people/PeoplePicker.vue';
import { useHabits } from '../session/habits';
import AssignmentForm from './AssignmentForm.vue';
import { useTaskAction } from './task-actions';

const props = defineProps<{ task: Api['TaskDetail'] }>();
const { action, change } = useTaskAction(props.task);

const today = useHabits().today();
const editing = ref<Api['AssignmentDetail']>();
const people = ref<string[]>([]);
const role = ref(WORKER_ROLE);
const roles = useLoad(async () => {
  const query = { areaId: props.task.areaId ?? undefined };
  const { items } = await answer(api.GET('/roles', { params: { query } }));
  const names = items.filter(({ scope }) => scope === 'local').map(({ name }) => name);
  role.value =
    names.find((name) => name.toLowerCase() === props.task.role?.toLowerCase()) ?? WORKER_ROLE;
  return names.map((name) => ({ value: name, label: shipped(name) }));
});

async function assign() {
  const body = { resourceIds: people.value, role: role.value };
  const { added } = await answer(
    api.POST('/tasks/{id}/workgroup', { ...byId(props.task.id), body }),
  );
  if (!added) throw new Error(t('tasks.theyAssignedHereAlready', { role: shipped(body.role) }));
  people.value = people.value.filter((id) => !body.resourceIds.includes(id));
}
const remove = (id: string) => change(() => answer(api.DELETE('/assignments/{id}', byId(id))));

const termsOf = (held: Api['AssignmentDetail']) =>
  [
    shipped(held.role),
    held.estimateMinutes &&
      t('tasks.estimateMinutesHours', { estimateMinutes: writeEffort(held.estimateMinutes) }),
    held.hourlyCost && t('tasks.hourlyCostAnHour', { hourlyCost: formatMoney(held.hourlyCost) }),
    priorityInWords(held, today),
    held.risk && t('tasks.riskRisk', { risk: held.risk }),
    held.isRoutine && t('tasks.routine'),
    !held.isEnabled && t('tasks.disabled'),
  ]
    .filter(Boolean)
    .join(', ');
</script>

<template>
  <section class="stack tight">
    <div class="row">
      <h3 class="grow">{{ t('tasks.assignments') }}</h3>
      <RouterLink
        v-if="isOpen(task) && (task.assignments.length || task.children)"
        class="small"
        :to="{ path: '/load/plan', query: { task: task.id, from: laterDay(task.start, today) } }"
        >{{ t('common.plannedHours') }}</RouterLink
      >
    </div>
    <div v-for="held in task.assignments" :key="held.id" class="row top">
      <div class="grow">
        <p :class="{ muted: !held.isEnabled }">
          {{ held.name }} <span class="small muted">{{ termsOf(held) }}</span>
        </p>
        <p v-if="held.description" class="typed small muted">{{ held.description }}</p>
      </div>
      <div v-if="task.can.assign">
        <NButton
          size="tiny"
          quaternary
          :aria-label="t('tasks.termsOfName', { name: held.name })"
          @click="editing = held"
          >{{ t('tasks.terms') }}</NButton
        >
        <NButton
          size="tiny"
          quaternary
          :aria-label="t('common.removeName', { name: held.name })"
          @click="remove(held.id)"
          >{{ t('common.remove') }}</NButton
        >
      </div>
    </div>
    <p v-if="!task.assignments.length" class="muted">{{ t('tasks.nobodyIsAssigned') }}</p>
    <AssignmentForm
      v-if="editing"
      :task="task"
      :assignment="editing"
      :roles="roles.data ?? []"
      @closed="editing = undefined"
    />
    <template v-if="task.can.assign">
      <PeoplePicker
        v-model="people"
        :label="t('tasks.assignPeople')"
        :placeholder="t('tasks.assignPeopleCompaniesWorkgroup')"
      />
      <div v-if="people.length" class="row">
        <SelectField
          v-model="role"
          class="grow"
          :label="t('common.role')"
          hide-label
          :options="roles.data ?? []"
        />
        <NButton :loading="action.busy" @click="change(assign)">{{ t('common.assign') }}</NButton>
      </div>
    </template>
    <ProblemNote :text="action.error || roles.error" />
  </section>
</template>
