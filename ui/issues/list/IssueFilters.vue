<script setup lang="ts">
import { computed } from 'vue';
import { answer, api, byId } from '../../api/client';
import { useLoad } from '../../common/use-load';
import DayField from '../../fields/DayField.vue';
import SelectField from '../../fields/SelectField.vue';
import { t } from '../../locales/i18n';
import IssuePerson from '../fields/IssuePerson.vue';
import IssueTask from '../fields/IssueTask.vue';
import { useIssueSettings } from '../store';
import { SEVERITY_OPTIONS, shippedOptions } from '../words';
import { useIssueFilter } from './use-filter';

const ANY = { value: '', label: t('common.any') };
const STATES = [
  { value: 'open', label: t('issues.anyOpen') },
  { value: 'closed', label: t('issues.anyClosed') },
  { value: 'any', label: t('common.any') },
];
const ORDERS = [
  { value: 'severity', label: t('common.severity') },
  { value: 'due', label: t('issues.dueDay') },
  { value: 'newest', label: t('issues.newest') },
  { value: 'updated', label: t('issues.lastChanged') },
];

defineProps<{ /** Its screen has an order of its own. */ unordered?: boolean }>();
const settings = useIssueSettings();
const { filter, task } = useIssueFilter();
const person = useLoad(
  async () => (filter.assignee ? answer(api.GET('/people/{id}', byId(filter.assignee))) : null),
  () => filter.assignee,
);
const statuses = computed(() => [...STATES, ...shippedOptions(settings.statuses)]);
</script>

<template>
  <div class="fields" role="group" :aria-label="t('common.filters')">
    <!-- A picker keeps the first label that it shows, so it starts afresh when a name arrives. -->
    <IssueTask
      v-if="filter.view !== 'todos'"
      :key="task?.name"
      :model-value="filter.task || null"
      :label="t('issues.inTheTask')"
      :known="task ?? { id: filter.task, name: t('common.theChosenTask') }"
      :none="t('common.any')"
      @update:model-value="filter.task = $event ?? ''"
    />
    <IssuePerson
      v-if="filter.view === 'all' || filter.view === 'filed'"
      :key="person.data?.id"
      :model-value="filter.assignee || null"
      :label="t('issues.assignedTo')"
      :known="person.data ?? { id: filter.assignee, name: t('issues.theChosenPerson') }"
      :placeholder="t('common.anybody')"
      @update:model-value="filter.assignee = $event ?? ''"
    />
    <SelectField v-model="filter.status" :label="t('issues.withStatus')" :options="statuses" />
    <SelectField
      v-model="filter.severity"
      :label="t('issues.ofSeverity')"
      :options="[ANY, ...SEVERITY_OPTIONS]"
    />
    <SelectField
      v-model="filter.type"
      :label="t('issues.ofType')"
      :options="[ANY, ...shippedOptions(settings.types)]"
    />
    <DayField
      :model-value="filter.due || null"
      :label="t('issues.dueBy')"
      @update:model-value="filter.due = $event ?? ''"
    />
    <SelectField
      v-if="!unordered"
      v-model="filter.order"
      :label="t('issues.orderBy')"
      :options="ORDERS"
    />
    <slot />
  </div>
</template>
