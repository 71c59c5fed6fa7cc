<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <div class="empty box stack tight">
    <h2>{{ title }}</h2>
    <p class="muted"><slot /></p>
  </div>
</template>

<style scoped>
.empty {
  padding: var(--space-5);
  border-style: dashed;
  text-align: center;
}
</style>
