<script setup lang="ts">
import { t } from '../locales/i18n';
import { formatChance } from './chance';

defineProps<{ chance: number; isAtRisk: boolean }>();
</script>

<template>
  <span
    class="tag"
    :class="isAtRisk ? 'status-failed' : chance < 0.8 ? 'status-suspended' : 'status-done'"
  >
    {{ formatChance(chance) }}{{ isAtRisk ? `, ${t('forecast.atRisk')}` : '' }}
  </span>
</template>
