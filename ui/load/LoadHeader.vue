<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';
import { t } from '../locales/i18n';

defineProps<{ title: string }>();
</script>

<template>
  <PageHeader :title="title"><slot /></PageHeader>
  <div class="tabs">
    <RouterLink :to="{ path: '/load', query: { from: $route.query.from } }">{{
      t('load.heatMap')
    }}</RouterLink>
    <RouterLink :to="{ path: '/load/plan', query: { from: $route.query.from } }">{{
      t('common.plannedHours')
    }}</RouterLink>
  </div>
</template>
