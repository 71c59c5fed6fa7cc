<script setup lang="ts">
import { watch } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatDay } from '../common/format';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import FilterBar from '../filters/FilterBar.vue';
import NothingFits from '../filters/NothingFits.vue';
import { t } from '../locales/i18n';
import { formatChance } from './chance';
import ChanceTag from './ChanceTag.vue';

const where = useQuery('where');
const asked = () => ({ where: where.value || undefined });
const pages = usePages(
  (cursor) => answer(api.GET('/portfolio', { params: { query: { ...asked(), cursor } } })),
  where,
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
    <PageHeader :title="t('forecast.projectsByRisk')" />
    <FilterBar list="projects" is-borrowed
      ><ExportButton list="portfolio" :query="asked()"
    /></FilterBar>
    <PagedList :pages="pages">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>{{ t('common.project') }}</th>
              <th>{{ t('forecast.leastLikelyMilestone') }}</th>
              <th class="wide-only">{{ t('forecast.plannedEndChance') }}</th>
              <th class="wide-only">{{ t('forecast.by') }}</th>
              <th>{{ t('forecast.byLabel') }}</th>
              <th class="wide-only">{{ t('forecast.by2') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ id, name, forecast, milestone } in items" :key="id">
              <td>
                <RouterLink :to="`/projects/${id}?forecast=1`">{{ name }}</RouterLink>
                <p v-if="!forecast?.isFresh" class="small muted">
                  {{ t('forecast.newForecastWay') }}
                </p>
              </td>
              <td>
                <template v-if="milestone">
                  <ChanceTag :chance="milestone.chance" :is-at-risk="milestone.isAtRisk" />
                  <p class="small muted">
                    {{ milestone.task.name }}, {{ formatDay(milestone.day) }}
                  </p>
                </template>
                <span v-else-if="forecast" class="muted">{{ t('common.noneLabel') }}</span>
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
        <NothingFits v-if="where" />
        <EmptyState v-else :title="t('forecast.noOpenProjects')">{{
          t('forecast.eachOpenProjectMay')
        }}</EmptyState>
      </template>
    </PagedList>
  </div>
</template>
