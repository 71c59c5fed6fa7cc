<script setup lang="ts">
defineProps<{ text: string }>();
</script>

<template>
  <div v-if="text" class="problem row" role="alert">
    <p class="grow">{{ text }}</p>
    <slot />
  </div>
</template>

<style scoped>
.problem {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--failed-tint);
  color: var(--failed);
}
</style>
