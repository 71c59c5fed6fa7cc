<script setup lang="ts">
import { useRoute } from 'vue-router';
import { t } from '../locales/i18n';
import { SCREENS } from './words';

const route = useRoute();
</script>

<template>
  <div class="tabs">
    <RouterLink
      v-for="(label, path) in { ...SCREENS, '/issues/import': t('common.import') }"
      :key="path"
      :to="{ path, query: route.query }"
      >{{ label }}</RouterLink
    >
  </div>
</template>
