<script setup lang="ts">
/** How booked the people are who were picked for some days' work. */
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { bookingInWords, bookingOf, heatOf } from './heat';
import { loadsOf } from './loads';
import type { Period } from './use-period';

const props = defineProps<{ ids: string[]; period: Period }>();
const people = useLoad(
  async () => {
    const loads = [...(await loadsOf(props.ids, props.period)).values()];
    return loads.map((load) => ({ id: load.id, name: load.name, booking: bookingOf(load) }));
  },
  () => JSON.stringify([props.ids, props.period]),
);
</script>

<template>
  <ul v-if="people.data?.length && !people.error" class="small muted">
    <li
      v-for="{ id, name, booking } in people.data"
      :key="id"
      :class="{ warning: ['over', 'away'].includes(heatOf(booking)) }"
    >
      {{ t('load.isOnTheseDays', { name, booking: bookingInWords(booking) }) }}
    </li>
  </ul>
</template>

<style scoped>
.warning {
  color: var(--failed);
}
</style>
