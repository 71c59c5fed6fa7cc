<script setup lang="ts">
import { computed } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import type { Api } from '../api/types';
import { formatDays } from '../common/format';
import { t } from '../locales/i18n';
import { type Booking, bookingInWords, bookingOf, type Column, heatOf, inCell } from './heat';

const props = defineProps<{ load: Api['PersonLoad']; columns: Column[] }>();

const outOf = ({ minutes, capacity }: Booking) =>
  t('load.minutesOfCapacityHours', {
    minutes: writeEffort(minutes),
    capacity: writeEffort(capacity),
  });

const whole = computed(() => bookingOf(props.load));
const cells = computed(() =>
  props.columns.map(({ from, to, places, isWorking }) => {
    const booking = bookingOf(props.load, places);
    const heat = isWorking || booking.minutes ? heatOf(booking) : null;
    return {
      text: inCell(booking.minutes),
      unseen: heat === 'over' ? `, ${t('load.tooMuch')}` : heat === 'away' ? t('common.away') : '',
      look: heat ? `heat-${heat}` : 'off',
      title: `${formatDays(from, to)}: ${outOf(booking)}`,
    };
  }),
);
</script>

<template>
  <tr>
    <th class="name" scope="row"><slot /></th>
    <td v-for="(cell, at) in cells" :key="at" :class="cell.look" :title="cell.title">
      {{ cell.text }}<span v-if="cell.unseen" class="hidden-label">{{ cell.unseen }}</span>
    </td>
    <td class="total" :title="outOf(whole)">{{ bookingInWords(whole) }}</td>
  </tr>
</template>
