<script setup lang="ts">
import { computed } from 'vue';
import { formatDays } from '../common/format';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';

const { days } = defineProps<{ days: { firstDay: string; lastDay: string } }>();
const { today } = useHabits();
const isNow = computed(() => days.firstDay <= today() && today() <= days.lastDay);
</script>

<template>
  <span>
    {{ formatDays(days.firstDay, days.lastDay) }}
    <span v-if="isNow" class="tag status-active">{{ t('absences.now') }}</span>
  </span>
</template>
