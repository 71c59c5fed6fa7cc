<script setup lang="ts">
import { watchEffect } from 'vue';

const props = defineProps<{ title: string }>();
watchEffect(() => (document.title = `${props.title} · Espalier`));
</script>

<template>
  <header class="row">
    <h1>{{ title }}</h1>
    <slot name="beside" />
    <div class="row"><slot /></div>
  </header>
</template>

<style scoped>
/* Not a margin of the actions, which begin at the left once they have a line of their own. */
header > :deep(:nth-last-child(2)) {
  margin-right: auto;
}
</style>
