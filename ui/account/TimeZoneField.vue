<script setup lang="ts">
import { computed } from 'vue';
import { formatInstant } from '../common/format';
import PickField from '../fields/PickField.vue';
import { ZONES } from '../fields/zones';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';

const { zone } = defineProps<{ zone: string }>();
const emit = defineEmits<{ chosen: [zone: string] }>();
const habits = useHabits();

const browsers = new Intl.DateTimeFormat().resolvedOptions().timeZone;
const optionOf = (value: string) => ({
  value,
  label: value === 'auto' ? `${t('options.browsers')} (${browsers})` : value.replaceAll('_', ' '),
});

async function find(typed: string) {
  const wanted = typed.trim().replaceAll('_', ' ').toLowerCase();
  return ['auto', ...ZONES]
    .map(optionOf)
    .filter(({ label }) => label.toLowerCase().includes(wanted));
}

const hint = computed(() =>
  t('options.timeZoneHint', {
    time: formatInstant(new Date().toISOString()),
    zone: habits.calendar.timeZone,
  }),
);
</script>

<template>
  <div class="stack tight">
    <!-- The key drops the names that it has kept, when the language changes. -->
    <PickField
      :key="t('options.browsers')"
      :label="t('options.timeZone')"
      :model-value="[zone]"
      :known="[optionOf(zone)]"
      :find="find"
      single
      show-label
      @update:model-value="emit('chosen', $event[0] ?? 'auto')"
    />
    <p class="small muted">{{ hint }}</p>
  </div>
</template>
