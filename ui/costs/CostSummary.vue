<script setup lang="ts">
import { computed } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import type { Api } from '../api/types';
import { formatMoney, isNegative } from './money';

const props = defineProps<{ total: Api['CostFigures']; isPartial: boolean }>();
const isOver = computed(() => isNegative(props.total.left));
const used = computed(() => {
  const share = Number(props.total.cost) / Number(props.total.budget) || 0;
  return `${Math.min(100, Math.max(0, 100 * share))}%`;
});
</script>

<template>
  <div class="stack" :class="{ over: isOver }">
    <dl>
      <div>
        <dt>Budget</dt>
        <dd>{{ total.budget === null ? 'None' : formatMoney(total.budget) }}</dd>
      </div>
      <div>
        <dt>Work, {{ writeEffort(total.minutes) }} hours</dt>
        <dd>{{ formatMoney(total.work) }}</dd>
      </div>
      <div>
        <dt>Additional costs</dt>
        <dd>{{ formatMoney(total.additional) }}</dd>
      </div>
      <div>
        <dt>All costs</dt>
        <dd>{{ formatMoney(total.cost) }}</dd>
      </div>
      <div v-if="total.left !== null">
        <dt>{{ isOver ? 'Over budget' : 'Left' }}</dt>
        <dd class="left">{{ formatMoney(total.left.replace('-', '')) }}</dd>
      </div>
    </dl>
    <div v-if="total.budget !== null" class="bar"><div :style="{ width: used }" /></div>
    <p v-if="total.unpricedMinutes" class="small muted">
      {{ writeEffort(total.unpricedMinutes) }} hours were logged without an hourly cost, and count
      as nothing.
    </p>
    <p v-if="isPartial" class="small muted">
      These sums leave out the tasks whose costs you may not see.
    </p>
  </div>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-5);
}
dt {
  color: var(--muted);
  font-size: 12px;
}
dd {
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}
.bar,
.bar div {
  height: 6px;
  border-radius: 3px;
  background: var(--waiting-tint);
}
.bar div {
  background: var(--accent);
}
.over .bar div {
  background: var(--failed);
}
.over .left {
  color: var(--failed);
}
</style>
