<script setup lang="ts">
import { encode } from 'uqr';
import { computed } from 'vue';
import { t } from '../locales/i18n';

const { text } = defineProps<{ text: string }>();
const code = computed(() => encode(text, { ecc: 'M', border: 4 }));
const squares = computed(() =>
  code.value.data
    .flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')))
    .join(''),
);
</script>

<template>
  <!-- Dark on light in either theme, which is all that some scanners read. -->
  <svg
    role="img"
    :aria-label="t('secondFactor.qrCode')"
    :viewBox="`0 0 ${code.size} ${code.size}`"
    :width="code.size * 4"
    shape-rendering="crispEdges"
  >
    <rect width="100%" height="100%" fill="white" />
    <path :d="squares" fill="black" />
  </svg>
</template>
