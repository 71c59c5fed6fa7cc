<script setup lang="ts">
import { watchEffect } from 'vue';

const props = defineProps<{ title: string }>();
watchEffect(() => (document.title = `${props.title} · Espalier`));
</script>

<template>
  <header class="row">
    <h1>{{ title }}</h1>
    <slot name="beside" />
    <div class="actions row"><slot /></div>
  </header>
</template>

<style scoped>
.actions {
  margin-left: auto;
}
</style>
