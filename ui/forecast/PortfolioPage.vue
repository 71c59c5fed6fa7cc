<script setup lang="ts">
import { watch } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatDay } from '../common/format';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { usePages } from '../common/use-pages';
import { formatChance } from './chance';
import ChanceTag from './ChanceTag.vue';

const pages = usePages((cursor) =>
  answer(api.GET('/portfolio', { params: { query: { cursor } } })),
);

// Each request makes some of the forecasts that are missing.
const [AGAIN_MS, MOST_ROUNDS] = [2_000, 10];
let rounds = 0;
watch(
  () => pages.data,
  (data, _, onCleanup) => {
    if (data?.items.every(({ forecast }) => forecast?.isFresh) || ++rounds > MOST_ROUNDS) return;
    const timer = setTimeout(pages.reload, AGAIN_MS);
    onCleanup(() => clearTimeout(timer));
  },
);
</script>

<template>
  <div class="page">
    <PageHeader title="Projects by risk" />
    <PagedList :pages="pages">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>Project</th>
              <th>Least likely milestone</th>
              <th class="wide-only">Planned end, and its chance</th>
              <th class="wide-only">50% by</th>
              <th>80% by</th>
              <th class="wide-only">95% by</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ id, name, forecast, milestone } in items" :key="id">
              <td>
                <RouterLink :to="`/projects/${id}?forecast=1`">{{ name }}</RouterLink>
                <p v-if="!forecast?.isFresh" class="small muted">A new forecast is on its way.</p>
              </td>
              <td>
                <template v-if="milestone">
                  <ChanceTag :chance="milestone.chance" :is-at-risk="milestone.isAtRisk" />
                  <p class="small muted">
                    {{ milestone.task.name }}, {{ formatDay(milestone.day) }}
                  </p>
                </template>
                <span v-else-if="forecast" class="muted">None</span>
              </td>
              <td class="wide-only tight">
                <template v-if="forecast"
                  >{{ formatDay(forecast.planned) }}, {{ formatChance(forecast.chance) }}</template
                >
              </td>
              <td class="wide-only tight">{{ forecast && formatDay(forecast.p50) }}</td>
              <td class="tight">{{ forecast && formatDay(forecast.p80) }}</td>
              <td class="wide-only tight">{{ forecast && formatDay(forecast.p95) }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState title="No open projects"
          >Each open project that you may read gets a forecast here.</EmptyState
        >
      </template>
    </PagedList>
  </div>
</template>
