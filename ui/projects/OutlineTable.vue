<script setup lang="ts">
import { computed } from 'vue';
import { WORKER_ROLE } from '../../engine/areas/standard-roles';
import { earlierDay, laterDay } from '../../engine/calendar/days';
import type { Api } from '../api/types';
import { formatDays, listed } from '../common/format';
import { bookingsIn } from '../load/candidates';
import PickedLoad from '../load/PickedLoad.vue';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
import PeoplePicker from '../people/PeoplePicker.vue';

type Row = Api['Outline']['tasks'][number];

const props = defineProps<{
  outline: Api['Outline'];
  /** What to call those who were picked before it was shown. */
  known?: { value: string; label: string }[];
  /** Its days are the real ones, so people's load on them means something. */
  showsLoad?: boolean;
}>();
/** Person ids by element id or role name. */
const assignees = defineModel<Map<string, string[]>>({ required: true });

const RELATIVES = new Map([
  ['starter', t('common.you')],
  ['starter-manager', t('projects.yourManager')],
]);

const roleOf = (row: Row) => row.role ?? WORKER_ROLE;
const roles = computed(() => [
  ...new Set(props.outline.tasks.filter((row) => row.isStep).map(roleOf)),
]);
const assign = (key: string, ids: string[]) =>
  (assignees.value = new Map(assignees.value).set(key, ids));

const periodOf = (rows: Row[]) => ({
  from: rows.map((row) => row.start).reduce(earlierDay),
  to: rows.map((row) => row.end).reduce(laterDay),
});
const stepsOf = (role: string) =>
  props.outline.tasks.filter((row) => row.isStep && roleOf(row) === role);
const bookingsOn = (rows: Row[]) => (props.showsLoad ? bookingsIn(periodOf(rows)) : undefined);
const pickedFor = (row: Row) =>
  [row.elementId, roleOf(row)].map((key) => assignees.value.get(key)).find((ids) => ids?.length);

function otherwise(row: Row): string {
  if (assignees.value.get(roleOf(row))?.length)
    return t('projects.thosePickedFor', { role: roleOf(row) });
  const names = row.defaultAssignees.map((login) => RELATIVES.get(login) ?? login);
  if (names.length) return listed(names);
  return roleOf(row) === 'Project manager'
    ? t('projects.anyProjectManager')
    : t('projects.nobodyYet');
}
</script>

<template>
  <section class="stack">
    <h2>{{ t('projects.whoTakesEachRoleQuestion') }}</h2>
    <div class="roles">
      <div v-for="role in roles" :key="role" class="stack tight">
        <span class="small muted">{{ shipped(role) }}</span>
        <PeoplePicker
          :label="t('projects.roleRole', { role })"
          :known="known"
          :annotate="bookingsOn(stepsOf(role))"
          :model-value="assignees.get(role) ?? []"
          @update:model-value="assign(role, $event)"
        />
      </div>
    </div>
    <table class="table">
      <thead>
        <tr>
          <th>{{ t('common.step') }}</th>
          <th class="wide-only">{{ t('common.role') }}</th>
          <th class="wide-only">{{ t('common.planned') }}</th>
          <th>{{ t('projects.assignees') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in outline.tasks" :key="row.elementId">
          <td :style="{ paddingLeft: `${8 + row.depth * 16}px` }">{{ row.name }}</td>
          <td class="wide-only muted">{{ row.isStep ? roleOf(row) : '' }}</td>
          <td class="wide-only tight">{{ formatDays(row.start, row.end) }}</td>
          <td class="who">
            <PeoplePicker
              v-if="row.isStep"
              :label="t('projects.assigneesOfName', { name: row.name })"
              :placeholder="otherwise(row)"
              :known="known"
              :annotate="bookingsOn([row])"
              :model-value="assignees.get(row.elementId) ?? []"
              @update:model-value="assign(row.elementId, $event)"
            />
            <PickedLoad
              v-if="showsLoad && row.isStep"
              :ids="pickedFor(row) ?? []"
              :period="periodOf([row])"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p class="small muted">
      {{ t('projects.severalPeopleOneStep', { days: formatDays(outline.start, outline.end) }) }}
    </p>
  </section>
</template>

<style scoped>
.roles {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
  gap: var(--space-3);
}
.who {
  width: 36%;
  min-width: 180px;
}
</style>
