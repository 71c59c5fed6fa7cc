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
import { t } from '../../locales/i18n';
import { useSession } from '../../session/store';
import ColumnDialog from './ColumnDialog.vue';
import { type Group, GROUPINGS } from './columns';
import KanbanBoard from './KanbanBoard.vue';
import { CLOSED_DAYS, useBoard } from './use-board';

const GROUPS = Object.entries(GROUPINGS.value).map(([key, { label }]) => ({
  value: key as Group,
  label,
}));
const SHOWN = Object.entries(VIEWS.value).map(([value, label]) => ({ value, label }));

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
    <PageHeader :title="t('common.issues')">
      <template #beside><IssueTabs /></template>
      <NButton v-if="filter.tag" @click="filter.tag = ''">{{
        t('common.tagTag', { tag: filter.tag })
      }}</NButton>
      <SearchField v-model="filter.q" :label="t('common.findTextNumber')" />
      <span class="narrow-only">
        <NButton :aria-expanded="showsFilters" @click="showsFilters = !showsFilters">{{
          t('common.filters')
        }}</NButton>
      </span>
      <NButton v-if="takesColumns" @click="dialog = 'column'">{{ t('kanban.newColumn') }}</NButton>
      <NButton type="primary" @click="dialog = 'issue'">{{ t('common.newIssue') }}</NButton>
    </PageHeader>
    <IssueFilters :class="{ 'wide-only': !showsFilters }" unordered>
      <SelectField v-model="filter.view" :label="t('common.show')" :options="SHOWN" />
      <SelectField v-model="group" :label="t('kanban.columnsBy')" :options="GROUPS" />
    </IssueFilters>
    <FilterBar list="issues" :class="{ 'wide-only': !showsFilters }" />
    <ProblemNote :text="settings.error" />
    <LoadState v-slot="{ data }" :load="load">
      <p v-if="data.isCut" class="quote">
        {{ t('kanban.theseMostSevere', { kanbanCards: formatNumber(LIMITS.kanbanCards) }) }}
      </p>
      <p v-else-if="!data.items.length" class="quote">
        {{ t('kanban.noIssueFits') }}
      </p>
      <KanbanBoard :columns="columns" :group="group" :move="move" />
      <p class="small muted">
        <span class="wide-only">{{ `${t('kanban.dragCardMoveShift')} ` }} </span>
        <template v-if="showsClosed">{{
          t('kanban.closedIssuesStayDays', { closedDays: CLOSED_DAYS })
        }}</template>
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
