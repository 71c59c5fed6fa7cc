<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import SelectField from '../fields/SelectField.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import { useTask } from '../tasks/task-actions';
import BudgetDialog from './BudgetDialog.vue';
import CostSummary from './CostSummary.vue';
import { formatMoney, isNegative } from './money';

type Row = Api['Costs']['items'][number];

/** A tree of thousands of tasks is drawn a part at a time. */
const ROWS = 300;
const FIGURES = [
  { value: 'total', label: t('costs.sumsOfEachBranch') },
  { value: 'own', label: t('costs.eachTasksOwn') },
];

const props = defineProps<{ id: string }>();
const task = useTask(props.id);
const costs = useLoad(() => answer(api.GET('/tasks/{id}/costs', byId(props.id))));
onProjectChange(costs.reload, () => task.data?.projectId);

const figures = useQuery('figures', 'total');
const shown = ref(ROWS);
const budgeting = ref<Row>();
const top = computed(() => costs.data?.items[0]);
const rows = computed(() =>
  costs.data?.items
    .slice(0, shown.value)
    .map((row) => ({ row, ...row[figures.value === 'own' ? 'own' : 'total'] })),
);
const unlessZero = (amount: string) => (Number(amount) ? formatMoney(amount) : '');
</script>

<template>
  <div class="page">
    <PageHeader :title="top ? t('costs.costsOfName', { name: top.name }) : t('costs.costs')">
      <ExportButton v-if="top" list="costs" :query="{ id }" size="medium" />
      <LinkButton :to="`/tasks/${id}`">{{ t('common.details') }}</LinkButton>
    </PageHeader>
    <LoadState v-slot="{ data }" :load="costs">
      <CostSummary v-if="top" class="card" :total="top.total" :is-partial="data.isPartial" />
      <div class="row">
        <SelectField v-model="figures" :label="t('costs.figures')" hide-label :options="FIGURES" />
      </div>
      <div class="scroll">
        <table class="table">
          <thead>
            <tr>
              <th>{{ t('common.task') }}</th>
              <th class="sum">{{ t('common.budget') }}</th>
              <th class="sum wide-only">{{ t('common.hours') }}</th>
              <th class="sum wide-only">{{ t('common.work') }}</th>
              <th class="sum wide-only">{{ t('costs.additional') }}</th>
              <th class="sum">{{ t('costs.allCosts') }}</th>
              <th class="sum">{{ t('costs.left') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="{ row, budget, minutes, work, additional, cost, left } in rows"
              :key="row.id"
            >
              <td :style="{ paddingLeft: `${8 + row.depth * 16}px` }">
                <span class="small muted wide-only code">{{ row.code }}</span>
                <RouterLink class="name" :to="`/tasks/${row.id}`">{{ row.name }}</RouterLink>
              </td>
              <td class="sum">
                <NButton
                  v-if="row.canEdit"
                  text
                  type="primary"
                  :title="t('costs.setTheBudgetOf', { name: row.name })"
                  @click="budgeting = row"
                  >{{ budget ? formatMoney(budget) : t('costs.set') }}</NButton
                >
                <template v-else>{{ budget && formatMoney(budget) }}</template>
              </td>
              <td class="sum wide-only">{{ minutes ? writeEffort(minutes) : '' }}</td>
              <td class="sum wide-only">{{ unlessZero(work) }}</td>
              <td class="sum wide-only">{{ unlessZero(additional) }}</td>
              <td class="sum">{{ unlessZero(cost) }}</td>
              <td class="sum" :class="{ over: isNegative(left) }">
                {{ left && formatMoney(left) }}
              </td>
            </tr>
          </tbody>
        </table>
      </div>
      <div v-if="data.items.length > shown">
        <NButton size="small" @click="shown += ROWS">{{ t('common.showMore') }}</NButton>
      </div>
    </LoadState>
    <BudgetDialog
      v-if="budgeting"
      :task="budgeting"
      @saved="costs.reload()"
      @closed="budgeting = undefined"
    />
  </div>
</template>

<style scoped>
.scroll {
  overflow-x: auto;
}
.name {
  display: inline-block;
}
.code {
  margin-right: var(--space-2);
}
.table .sum {
  font-variant-numeric: tabular-nums;
  text-align: right;
  white-space: nowrap;
}
.over {
  color: var(--failed);
  font-weight: 600;
}
</style>
