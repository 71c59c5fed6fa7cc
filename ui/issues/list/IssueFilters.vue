<script setup lang="ts">
import { computed } from 'vue';
import { answer, api, byId } from '../../api/client';
import { useLoad } from '../../common/use-load';
import DayField from '../../fields/DayField.vue';
import SelectField from '../../fields/SelectField.vue';
import IssuePerson from '../fields/IssuePerson.vue';
import IssueTask from '../fields/IssueTask.vue';
import { useIssueSettings } from '../store';
import { asOptions, SEVERITY_OPTIONS } from '../words';
import { useIssueFilter } from './use-filter';

const ANY = { value: '', label: 'Any' };
const STATES = [
  { value: 'open', label: 'Any open' },
  { value: 'closed', label: 'Any closed' },
  { value: 'any', label: 'Any' },
];
const ORDERS = [
  { value: 'severity', label: 'Severity' },
  { value: 'due', label: 'Due day' },
  { value: 'newest', label: 'Newest' },
  { value: 'updated', label: 'Last changed' },
];

defineProps<{ /** Its screen has an order of its own. */ unordered?: boolean }>();
const settings = useIssueSettings();
const { filter, task } = useIssueFilter();
const person = useLoad(
  async () => (filter.assignee ? answer(api.GET('/people/{id}', byId(filter.assignee))) : null),
  () => filter.assignee,
);
const statuses = computed(() => [...STATES, ...asOptions(settings.statuses)]);
</script>

<template>
  <div class="fields" role="group" aria-label="Filters">
    <!-- A picker keeps the first label that it shows, so it starts afresh when a name arrives. -->
    <IssueTask
      v-if="filter.view !== 'todos'"
      :key="task?.name"
      :model-value="filter.task || null"
      label="In the task"
      :known="task ?? { id: filter.task, name: 'The chosen task' }"
      none="Any"
      @update:model-value="filter.task = $event ?? ''"
    />
    <IssuePerson
      v-if="filter.view === 'all' || filter.view === 'filed'"
      :key="person.data?.id"
      :model-value="filter.assignee || null"
      label="Assigned to"
      :known="person.data ?? { id: filter.assignee, name: 'The chosen person' }"
      placeholder="Anybody"
      @update:model-value="filter.assignee = $event ?? ''"
    />
    <SelectField v-model="filter.status" label="With status" :options="statuses" />
    <SelectField
      v-model="filter.severity"
      label="Of severity"
      :options="[ANY, ...SEVERITY_OPTIONS]"
    />
    <SelectField
      v-model="filter.type"
      label="Of type"
      :options="[ANY, ...asOptions(settings.types)]"
    />
    <DayField
      :model-value="filter.due || null"
      label="Due by"
      @update:model-value="filter.due = $event ?? ''"
    />
    <SelectField v-if="!unordered" v-model="filter.order" label="Order by" :options="ORDERS" />
    <slot />
  </div>
</template>
