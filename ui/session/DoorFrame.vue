<script setup lang="ts">
/** A screen for somebody who may not be signed in. */
import { watchEffect } from 'vue';
import logo from '../shell/logo.svg';

const { title, tab } = defineProps<{ title: string; tab?: string }>();
watchEffect(() => (document.title = `${tab ?? title} · Espalier`));
</script>

<template>
  <main class="stack">
    <img :src="logo" alt="" width="40" height="40" />
    <h1>{{ title }}</h1>
    <slot />
  </main>
</template>

<style scoped>
main {
  max-width: 360px;
  margin: 16vh auto 0;
  padding: var(--space-4);
}
</style>
