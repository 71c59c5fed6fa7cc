<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { LIMITS } from '../../../engine/limits';
import { formatNumber } from '../../common/format';
import LoadState from '../../common/LoadState.vue';
import PageHeader from '../../common/PageHeader.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import SearchField from '../../fields/SearchField.vue';
import SelectField from '../../fields/SelectField.vue';
import FilterBar from '../../filters/FilterBar.vue';
import IssueDialogs from '../../issues/dialogs/IssueDialogs.vue';
import IssueForm from '../../issues/dialogs/IssueForm.vue';
import IssueTabs from '../../issues/IssueTabs.vue';
import IssueFilters from '../../issues/list/IssueFilters.vue';
import { useIssueFilter, VIEWS } from '../../issues/list/use-filter';
import StatusDialog from '../../issues/settings/StatusDialog.vue';
import { useIssueSettings } from '../../issues/store';
import { useSession } from '../../session/store';
import ColumnDialog from './ColumnDialog.vue';
import { type Group, GROUPINGS } from './columns';
import KanbanBoard from './KanbanBoard.vue';
import { CLOSED_DAYS, useBoard } from './use-board';

const GROUPS = Object.entries(GROUPINGS).map(([key, { label }]) => ({
  value: key as Group,
  label,
}));
const SHOWN = Object.entries(VIEWS).map(([value, label]) => ({ value, label }));

const [session, settings] = [useSession(), useIssueSettings()];
const { filter, task } = useIssueFilter();
const { group, load, columns, showsClosed, move, addColumn } = useBoard();
const dialog = ref<'issue' | 'column'>();
const showsFilters = ref(false);
const takesColumns = computed(() =>
  group.value === 'status' ? session.can('settings.manage') : group.value !== 'severity',
);
</script>

<template>
  <div class="page full">
    <PageHeader title="Issues">
      <template #beside><IssueTabs /></template>
      <NButton v-if="filter.tag" @click="filter.tag = ''">Tag: {{ filter.tag }} ✕</NButton>
      <SearchField v-model="filter.q" label="Find by text or number" />
      <span class="narrow-only">
        <NButton :aria-expanded="showsFilters" @click="showsFilters = !showsFilters"
          >Filters</NButton
        >
      </span>
      <NButton v-if="takesColumns" @click="dialog = 'column'">New column</NButton>
      <NButton type="primary" @click="dialog = 'issue'">New issue</NButton>
    </PageHeader>
    <IssueFilters :class="{ 'wide-only': !showsFilters }" unordered>
      <SelectField v-model="filter.view" label="Show" :options="SHOWN" />
      <SelectField v-model="group" label="Columns by" :options="GROUPS" />
    </IssueFilters>
    <FilterBar list="issues" :class="{ 'wide-only': !showsFilters }" />
    <ProblemNote :text="settings.error" />
    <LoadState v-slot="{ data }" :load="load">
      <p v-if="data.isCut" class="quote">
        These are the {{ formatNumber(LIMITS.kanbanCards) }} most severe. Filter to see the rest.
      </p>
      <p v-else-if="!data.items.length" class="quote">
        No issue fits. Loosen the filters, or add one with “New issue”.
      </p>
      <KanbanBoard :columns="columns" :group="group" :move="move" />
      <p class="small muted">
        <span class="wide-only">Drag a card, or move it with Shift and an arrow key. </span>
        <template v-if="showsClosed">Closed issues stay for {{ CLOSED_DAYS }} days.</template>
      </p>
    </LoadState>
    <IssueForm
      v-if="dialog === 'issue'"
      :task="task?.add ? task : undefined"
      @closed="dialog = undefined"
    />
    <template v-else-if="dialog">
      <StatusDialog v-if="group === 'status'" @closed="dialog = undefined" />
      <ColumnDialog
        v-else
        :is-of-task="group === 'task'"
        @chosen="addColumn"
        @closed="dialog = undefined"
      />
    </template>
    <IssueDialogs />
  </div>
</template>
