<script setup lang="ts">
import { computed } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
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
        <dt>{{ t('common.budget') }}</dt>
        <dd>{{ total.budget === null ? t('common.noneLabel') : formatMoney(total.budget) }}</dd>
      </div>
      <div>
        <dt>{{ t('costs.workMinutesHours', { minutes: writeEffort(total.minutes) }) }}</dt>
        <dd>{{ formatMoney(total.work) }}</dd>
      </div>
      <div>
        <dt>{{ t('costs.additionalCosts') }}</dt>
        <dd>{{ formatMoney(total.additional) }}</dd>
      </div>
      <div>
        <dt>{{ t('costs.allCosts') }}</dt>
        <dd>{{ formatMoney(total.cost) }}</dd>
      </div>
      <div v-if="total.left !== null">
        <dt>{{ isOver ? t('costs.overBudget') : t('costs.left') }}</dt>
        <dd class="left">{{ formatMoney(total.left.replace('-', '')) }}</dd>
      </div>
    </dl>
    <div v-if="total.budget !== null" class="bar"><div :style="{ width: used }" /></div>
    <p v-if="total.unpricedMinutes" class="small muted">
      {{
        t('costs.hoursWereLoggedWithout', { unpricedMinutes: writeEffort(total.unpricedMinutes) })
      }}
    </p>
    <p v-if="isPartial" class="small muted">
      {{ t('costs.theseSumsLeaveOut') }}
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
