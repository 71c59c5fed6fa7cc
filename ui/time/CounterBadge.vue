<script setup lang="ts">
/** The running counter, in the shell. */
import { NButton } from 'naive-ui';
import { computed, onUnmounted, ref, watch } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import { useLoad } from '../common/use-load';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import { useCounters } from './counters';
import { useCounting } from './use-counting';

const [counters, counting] = [useCounters(), useCounting()];
onTopic('counters', useLoad(counters.load).reload);
onUnmounted(() => (counters.all = []));

const now = ref(0);
watch(
  () => counters.running,
  (running, _, onCleanup) => {
    const timer = running && setInterval(() => (now.value = Date.now()), 1000);
    onCleanup(() => clearInterval(timer));
  },
);
const clock = computed(() => {
  const seconds = counters.secondsAt(now.value);
  return `${writeEffort(Math.floor(seconds / 60))}:${String(seconds % 60).padStart(2, '0')}`;
});
</script>

<template>
  <section v-if="counters.running" class="counter small" :aria-label="t('shell.counter')">
    <RouterLink
      :to="`/time/day?day=${counters.running.day}`"
      :title="counters.running.task?.name"
      >{{ counters.running.task?.name ?? t('shell.counter') }}</RouterLink
    >
    <strong role="timer">{{ clock }}</strong>
    <NButton size="tiny" @click="counting.stop(counters.running.id)">{{
      t('shell.stopCounter')
    }}</NButton>
  </section>
  <RouterLink v-if="counters.unlogged.length" to="/time/day" class="counter small waits">{{
    t('shell.counterWaits')
  }}</RouterLink>
</template>

<style scoped>
.counter {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 2px var(--space-2);
  align-items: center;
  justify-content: space-between;
  padding: var(--space-1) var(--space-2);
  border-radius: var(--radius);
  background: var(--active-tint);
  font-variant-numeric: tabular-nums;
}
.counter a {
  width: 100%;
  overflow: hidden;
  color: var(--text);
  line-height: 24px;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.waits {
  background: var(--suspended-tint);
  color: var(--suspended);
}
@media (max-width: 760px) {
  .counter {
    flex-wrap: nowrap;
  }
  .counter a {
    max-width: 80px;
  }
}
</style>
