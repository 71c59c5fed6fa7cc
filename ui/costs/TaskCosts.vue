<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { formatDay } from '../common/format';
import LoadState from '../common/LoadState.vue';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { usePages } from '../common/use-pages';
import ExportButton from '../export/ExportButton.vue';
import { onProjectChange, useLive } from '../live/store';
import { t } from '../locales/i18n';
import { useTaskAction } from '../tasks/task-actions';
import BudgetDialog from './BudgetDialog.vue';
import CostDialog from './CostDialog.vue';
import CostHistory from './CostHistory.vue';
import CostSummary from './CostSummary.vue';
import { formatMoney } from './money';

const props = defineProps<{ task: Api['TaskDetail'] }>();
const path = { id: props.task.id };
const live = useLive();
const confirm = useConfirm();
const { action, change } = useTaskAction(props.task);

const sums = useLoad(() =>
  answer(api.GET('/tasks/{id}/costs', { params: { path, query: { depth: 0 } } })),
);
const costs = usePages((cursor) =>
  answer(
    api.GET('/tasks/{id}/additional-costs', { params: { path, query: { cursor, limit: 10 } } }),
  ),
);
for (const { reload } of [sums, costs]) onProjectChange(reload, () => props.task.projectId);
const top = computed(() => sums.data?.items[0]);

const isBudgeting = ref(false);
const showsHistory = ref(false);
/** Null for a new one. */
const editing = ref<Api['AdditionalCost'] | null>();

async function remove({ id, description, amount }: Api['AdditionalCost']) {
  const text = `${description}, ${formatMoney(amount)}`;
  if (
    await confirm({
      title: t('costs.removeThisCostQuestion'),
      text,
      confirm: t('common.remove'),
      destructive: true,
    })
  )
    await change(() => answer(api.DELETE('/additional-costs/{id}', byId(id))));
}
</script>

<template>
  <section class="card stack" :aria-label="t('costs.costs')">
    <div class="row">
      <h2 class="grow">{{ t('costs.costs') }}</h2>
      <RouterLink v-if="task.children" :to="`/tasks/${task.id}/costs`">{{
        t('common.byTask')
      }}</RouterLink>
      <ExportButton
        v-if="costs.data?.items.length"
        list="additional-costs"
        :query="{ id: task.id }"
      />
      <template v-if="top?.canEdit">
        <NButton size="small" @click="isBudgeting = true">{{ t('costs.setTheBudget') }}</NButton>
        <NButton size="small" @click="editing = null">{{ t('costs.addACost') }}</NButton>
      </template>
    </div>
    <LoadState v-slot="{ data }" :load="sums">
      <CostSummary v-if="top" :total="top.total" :is-partial="data.isPartial" />
    </LoadState>
    <PagedList :pages="costs">
      <template #default="{ items }">
        <ul class="stack tight" :aria-label="t('costs.additionalCosts')">
          <li v-for="cost in items" :key="cost.id" class="row top">
            <p class="grow">
              {{ cost.description }} <span class="small muted">{{ formatDay(cost.day) }}</span>
            </p>
            <span>{{ formatMoney(cost.amount) }}</span>
            <div v-if="top?.canEdit">
              <NButton
                size="tiny"
                quaternary
                :aria-label="t('costs.changeDescription', { description: cost.description })"
                @click="editing = cost"
                >{{ t('common.change') }}</NButton
              >
              <NButton
                size="tiny"
                quaternary
                :aria-label="t('costs.removeDescription', { description: cost.description })"
                @click="remove(cost)"
                >{{ t('common.remove') }}</NButton
              >
            </div>
          </li>
        </ul>
      </template>
    </PagedList>
    <ProblemNote :text="action.error" />
    <details @toggle="showsHistory = true">
      <summary>{{ t('costs.changesBudgetCosts') }}</summary>
      <CostHistory v-if="showsHistory" :task="task" />
    </details>
    <BudgetDialog
      v-if="isBudgeting && top"
      :task="top"
      @saved="live.expect(task.projectId)"
      @closed="isBudgeting = false"
    />
    <CostDialog
      v-if="editing !== undefined"
      :task-id="task.id"
      :cost="editing"
      @saved="live.expect(task.projectId)"
      @closed="editing = undefined"
    />
  </section>
</template>
