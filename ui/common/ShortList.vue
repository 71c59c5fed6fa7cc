<script setup lang="ts">
import { t } from '../locales/i18n';
import { formatNumber } from './format';

const { lines, most = 12 } = defineProps<{ lines: string[]; most?: number }>();
</script>

<template>
  <ul v-if="lines.length" class="quote">
    <li v-for="(line, index) in lines.slice(0, most)" :key="index">{{ line }}</li>
    <li v-if="lines.length > most">
      {{ t('common.andMore', { number: formatNumber(lines.length - most) }) }}
    </li>
  </ul>
</template>
