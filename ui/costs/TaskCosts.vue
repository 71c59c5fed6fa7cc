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
import { onProjectChange, useLive } from '../live/store';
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
  if (await confirm({ title: 'Remove this cost?', text, confirm: 'Remove', destructive: true }))
    await change(() => answer(api.DELETE('/additional-costs/{id}', byId(id))));
}
</script>

<template>
  <section class="card stack" aria-label="Costs">
    <div class="row">
      <h2 class="grow">Costs</h2>
      <RouterLink v-if="task.children" :to="`/tasks/${task.id}/costs`">By task</RouterLink>
      <template v-if="top?.canEdit">
        <NButton size="small" @click="isBudgeting = true">Set the budget</NButton>
        <NButton size="small" @click="editing = null">Add a cost</NButton>
      </template>
    </div>
    <LoadState v-slot="{ data }" :load="sums">
      <CostSummary v-if="top" :total="top.total" :is-partial="data.isPartial" />
    </LoadState>
    <PagedList :pages="costs">
      <template #default="{ items }">
        <ul class="stack tight" aria-label="Additional costs">
          <li v-for="cost in items" :key="cost.id" class="row top">
            <p class="grow">
              {{ cost.description }} <span class="small muted">{{ formatDay(cost.day) }}</span>
            </p>
            <span>{{ formatMoney(cost.amount) }}</span>
            <div v-if="top?.canEdit">
              <NButton
                size="tiny"
                quaternary
                :aria-label="`Change ${cost.description}`"
                @click="editing = cost"
                >Change</NButton
              >
              <NButton
                size="tiny"
                quaternary
                :aria-label="`Remove ${cost.description}`"
                @click="remove(cost)"
                >Remove</NButton
              >
            </div>
          </li>
        </ul>
      </template>
    </PagedList>
    <ProblemNote :text="action.error" />
    <details @toggle="showsHistory = true">
      <summary>Changes of its budget and costs</summary>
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
