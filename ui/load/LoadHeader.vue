<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';

defineProps<{ title: string }>();
</script>

<template>
  <PageHeader :title="title">
    <div class="tabs">
      <RouterLink :to="{ path: '/load', query: { from: $route.query.from } }">Heat map</RouterLink>
      <RouterLink :to="{ path: '/load/plan', query: { from: $route.query.from } }"
        >Planned hours</RouterLink
      >
    </div>
  </PageHeader>
</template>
