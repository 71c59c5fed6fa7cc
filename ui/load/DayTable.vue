<script setup lang="ts">
/** The frame of the heat map and of the plan grid. Its slot takes the table's bodies. */
import { formatDays, formatMonthDay, formatWeekday } from '../common/format';
import { useHabits } from '../session/habits';
import './grid.css';
import type { Column } from './heat';

defineProps<{ label: string; columns: Column[]; first: string; last: string }>();
const today = useHabits().today();
</script>

<template>
  <div class="days box" role="region" :aria-label="label" tabindex="0">
    <table>
      <thead>
        <tr>
          <th class="name" scope="col">{{ first }}</th>
          <th
            v-for="{ from, to, isWorking } in columns"
            :key="from"
            scope="col"
            :class="{ off: !isWorking, today: from <= today && today <= to }"
            :title="formatDays(from, to)"
          >
            <template v-if="from === to">
              {{ formatWeekday(from).slice(0, 2) }}<br />{{ Number(from.slice(8)) }}
            </template>
            <template v-else>{{ formatMonthDay(from.slice(5)) }}</template>
          </th>
          <th class="total" scope="col">{{ last }}</th>
        </tr>
      </thead>
      <slot />
    </table>
  </div>
</template>
