<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';
import { t } from '../locales/i18n';
import { settingsPages } from './pages';

defineProps<{ title: string }>();
const pages = settingsPages();
</script>

<template>
  <PageHeader :title="title"><slot /></PageHeader>
  <div v-if="pages.length" class="tabs">
    <RouterLink v-for="{ to, label } in pages" :key="to" :to="to">{{ t(label) }}</RouterLink>
  </div>
</template>

<style scoped>
/* So that they break at the same place on narrow pages and on wide ones. */
.tabs {
  max-width: 732px;
}
</style>
