<script setup lang="ts">
import { useRoute } from 'vue-router';
import { SCREENS } from './words';

const route = useRoute();
</script>

<template>
  <div class="tabs">
    <RouterLink
      v-for="(label, path) in { ...SCREENS, '/issues/import': 'Import' }"
      :key="path"
      :to="{ path, query: route.query }"
      >{{ label }}</RouterLink
    >
  </div>
</template>
