<script setup lang="ts">
const { lines, most = 12 } = defineProps<{ lines: string[]; most?: number }>();
</script>

<template>
  <ul v-if="lines.length" class="quote">
    <li v-for="(line, index) in lines.slice(0, most)" :key="index">{{ line }}</li>
    <li v-if="lines.length > most">and {{ (lines.length - most).toLocaleString() }} more</li>
  </ul>
</template>
