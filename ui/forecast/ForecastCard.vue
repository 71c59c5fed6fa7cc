<script setup lang="ts">
import { computed } from 'vue';
import type { Api } from '../api/types';
import { counted, formatDay, listed } from '../common/format';
import { formatChance } from './chance';
import ChanceTag from './ChanceTag.vue';

const { forecast } = defineProps<{ forecast: Api['Forecast'] }>();

const basis = computed(() => {
  const { finishedProcesses, finishedTasks, assumedSteps, assumedForks, assumesTasks } =
    forecast.basis;
  const learnt = [
    finishedProcesses && counted(finishedProcesses, 'finished process', 'finished processes'),
    finishedTasks && counted(finishedTasks, 'finished task'),
  ].filter((each) => each !== 0);
  const assumed = [
    assumedSteps && `the designer’s durations for ${counted(assumedSteps, 'step')}`,
    assumedForks && `assumed probabilities at ${counted(assumedForks, 'fork')}`,
    assumesTasks ? 'the tasks’ planned durations' : 0,
  ].filter((each) => each !== 0);
  return {
    learnt: learnt.length ? `, learning from ${listed(learnt as string[])}` : '',
    assumed: listed(assumed as string[]),
  };
});
</script>

<template>
  <section class="card stack" aria-label="Forecast">
    <h2>Forecast</h2>
    <div class="stack tight">
      <dl>
        <template v-for="share in [50, 80, 95] as const" :key="share">
          <dt class="muted">{{ share }}% likely by</dt>
          <dd>{{ formatDay(forecast[`p${share}`]) }}</dd>
        </template>
      </dl>
      <p>
        The plan says {{ formatDay(forecast.planned) }}. The chance of that is
        {{ formatChance(forecast.chance) }}.
      </p>
      <p v-if="forecast.isEndless" class="quote">
        Many runs never left a loop, so it may take far longer.
      </p>
    </div>
    <div v-if="forecast.milestones.length" class="stack tight">
      <h3>Milestones</h3>
      <div v-for="each in forecast.milestones" :key="each.task.id + each.edge" class="row">
        <span class="grow">{{ each.task.name }} {{ each.edge }}s by {{ formatDay(each.day) }}</span>
        <ChanceTag :chance="each.chance" :is-at-risk="each.isAtRisk" />
      </div>
    </div>
    <div v-if="forecast.drivers.length" class="stack tight">
      <h3>What drives the spread</h3>
      <div v-for="{ task, share, days, passes } in forecast.drivers" :key="task.id">
        <div class="row">
          <RouterLink class="grow" :to="`/tasks/${task.id}`">{{ task.name }}</RouterLink>
          {{ formatChance(share) }}
        </div>
        <p class="small muted">
          On average {{ days.toFixed(1) }} more working days{{
            passes > 1.05 ? `, in ${passes.toFixed(1)} passes` : ''
          }}
        </p>
      </div>
    </div>
    <p class="small muted">From {{ counted(forecast.runs, 'simulated run') }}{{ basis.learnt }}.</p>
    <p v-if="basis.assumed" class="quote small">
      There is little history, so this leans on {{ basis.assumed }}.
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
