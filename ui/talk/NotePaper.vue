<script setup lang="ts">
import type { Colour } from '../../engine/talk/paper';

const TINTS = {
  yellow: 'suspended',
  green: 'done',
  blue: 'active',
  red: 'failed',
  grey: 'waiting',
};

defineProps<{ colour: Colour }>();
</script>

<template>
  <article class="paper stack tight" :style="{ background: `var(--${TINTS[colour]}-tint)` }">
    <slot />
  </article>
</template>

<style scoped>
.paper {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  box-shadow: 0 1px 3px rgb(0 0 0 / 25%);
}
</style>
