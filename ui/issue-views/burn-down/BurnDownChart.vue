<script setup lang="ts">
import { computed } from 'vue';
import { formatDay, formatMonthDay, formatNumber } from '../../common/format';
import { t } from '../../locales/i18n';

const { title, points } = defineProps<{
  title: string;
  points: { day: string; left: number | null; ideal: number | null }[];
}>();
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [480, 280, 44, 24, 10, 26];

/** A round step that covers the highest value in four. */
const step = computed(() => {
  const least = Math.max(4, ...points.flatMap(({ left, ideal }) => [left ?? 0, ideal ?? 0])) / 4;
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 3, 5].find((times) => times * power >= least) ?? 10);
});
const x = (at: number) => LEFT + ((WIDTH - LEFT - RIGHT) * at) / Math.max(1, points.length - 1);
const y = (value: number) => TOP + (HEIGHT - TOP - BOTTOM) * (1 - value / (4 * step.value));
const known = (key: 'left' | 'ideal') =>
  points.flatMap(({ day, [key]: value }, at) =>
    value === null ? [] : { day, value, x: x(at), y: y(value) },
  );
const line = (key: 'left' | 'ideal') =>
  known(key)
    .map((it) => `${it.x},${it.y}`)
    .join(' ');
const marks = computed(() =>
  points.flatMap(({ day }, at) => (at % Math.ceil(points.length / 6) ? [] : { day, x: x(at) })),
);
const latest = computed(() => known('left').at(-1));
</script>

<template>
  <section class="card stack tight" :aria-label="title">
    <header class="row">
      <h2 class="grow">{{ title }}</h2>
      <span v-if="latest" class="muted">{{
        t('burnDown.latestOnDay', {
          latest: formatNumber(latest.value),
          day: formatDay(latest.day),
        })
      }}</span>
    </header>
    <svg
      :viewBox="`0 0 ${WIDTH} ${HEIGHT}`"
      role="img"
      :aria-label="t('burnDown.dayByDay', { title })"
    >
      <g v-for="value in [0, 1, 2, 3, 4].map((times) => times * step)" :key="value">
        <line :x1="LEFT" :x2="WIDTH - RIGHT" :y1="y(value)" :y2="y(value)" />
        <text :x="LEFT - 8" :y="y(value) + 4" text-anchor="end">{{ formatNumber(value) }}</text>
      </g>
      <text v-for="mark in marks" :key="mark.day" :x="mark.x" :y="HEIGHT - 6" text-anchor="middle">
        {{ formatMonthDay(mark.day.slice(5)) }}
      </text>
      <polyline class="ideal" :points="line('ideal')" />
      <polyline :points="line('left')" />
      <circle
        v-for="dot in known('left').slice(points.length > 60 ? -1 : 0)"
        :key="dot.day"
        :cx="dot.x"
        :cy="dot.y"
        r="3"
      >
        <title>{{ formatDay(dot.day) }}: {{ formatNumber(dot.value) }}</title>
      </circle>
    </svg>
  </section>
</template>

<style scoped>
line {
  stroke: var(--line);
}
text {
  fill: var(--muted);
  font-size: 12px;
}
polyline {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
}
polyline.ideal {
  stroke: var(--muted);
  stroke-dasharray: 4 4;
  stroke-width: 1;
}
circle {
  fill: var(--accent);
}
</style>
