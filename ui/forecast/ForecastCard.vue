<script setup lang="ts">
import { computed } from 'vue';
import type { Api } from '../api/types';
import { counted, formatDay, formatTenths, listed } from '../common/format';
import { t } from '../locales/i18n';
import { formatChance } from './chance';
import ChanceTag from './ChanceTag.vue';

const { forecast } = defineProps<{ forecast: Api['Forecast'] }>();

const basis = computed(() => {
  const { finishedProcesses, finishedTasks, assumedSteps, assumedForks, assumesTasks } =
    forecast.basis;
  const learnt = [
    finishedProcesses && counted(finishedProcesses, 'forecast.numberFinishedProcesses'),
    finishedTasks && counted(finishedTasks, 'forecast.numberFinishedTasks'),
  ].filter((each) => each !== 0);
  const assumed = [
    assumedSteps && counted(assumedSteps, 'forecast.designersDurationsSteps'),
    assumedForks && counted(assumedForks, 'forecast.assumedProbabilitiesAtForks'),
    assumesTasks ? t('forecast.theTasksPlannedDurations') : 0,
  ].filter((each) => each !== 0);
  return {
    learnt: listed(learnt as string[]),
    assumed: listed(assumed as string[]),
  };
});
</script>

<template>
  <section class="card stack" :aria-label="t('common.forecast')">
    <h2>{{ t('common.forecast') }}</h2>
    <div class="stack tight">
      <dl>
        <template v-for="share in [50, 80, 95] as const" :key="share">
          <dt class="muted">{{ t('forecast.shareLikelyBy', { share }) }}</dt>
          <dd>{{ formatDay(forecast[`p${share}`]) }}</dd>
        </template>
      </dl>
      <p>
        {{
          t('forecast.thePlanSays', {
            day: formatDay(forecast.planned),
            chance: formatChance(forecast.chance),
          })
        }}
      </p>
      <p v-if="forecast.isEndless" class="quote">
        {{ t('forecast.manyRunsNeverLeft') }}
      </p>
    </div>
    <div v-if="forecast.milestones.length" class="stack tight">
      <h3>{{ t('common.milestones') }}</h3>
      <div v-for="each in forecast.milestones" :key="each.task.id + each.edge" class="row">
        <span class="grow">{{
          each.edge === 'start'
            ? t('forecast.taskStartsByDay', { task: each.task.name, day: formatDay(each.day) })
            : t('forecast.taskEndsByDay', { task: each.task.name, day: formatDay(each.day) })
        }}</span>
        <ChanceTag :chance="each.chance" :is-at-risk="each.isAtRisk" />
      </div>
    </div>
    <div v-if="forecast.drivers.length" class="stack tight">
      <h3>{{ t('forecast.whatDrivesTheSpread') }}</h3>
      <div v-for="{ task, share, days, passes } in forecast.drivers" :key="task.id">
        <div class="row">
          <RouterLink class="grow" :to="`/tasks/${task.id}`">{{ task.name }}</RouterLink>
          {{ formatChance(share) }}
        </div>
        <p class="small muted">
          {{
            passes > 1.05
              ? t('forecast.averageMoreWorkingDays', {
                  days: formatTenths(days),
                  passes: formatTenths(passes),
                })
              : t('forecast.onAverageDaysMoreWorkingDays', { days: formatTenths(days) })
          }}
        </p>
      </div>
    </div>
    <p class="small muted">
      {{
        basis.learnt
          ? counted(forecast.runs, 'forecast.simulatedRunsLearning', { learnt: basis.learnt })
          : counted(forecast.runs, 'forecast.fromSimulatedRuns')
      }}
    </p>
    <p v-if="basis.assumed" class="quote small">
      {{ t('forecast.littleHistorySoLeans', { assumed: basis.assumed }) }}
    </p>
  </section>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  column-gap: var(--space-3);
}
dd {
  font-weight: 600;
}
</style>
