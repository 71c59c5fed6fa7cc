<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';

/** The week and the day keep to the `day` and `person` that are shown. */
defineProps<{ title: string; day?: string; person?: string }>();
</script>

<template>
  <PageHeader :title="title">
    <div class="tabs">
      <RouterLink :to="{ path: '/time', query: { week: day, person: person || undefined } }"
        >Week</RouterLink
      >
      <RouterLink :to="{ path: '/time/day', query: { day, person: person || undefined } }"
        >Day</RouterLink
      >
      <RouterLink to="/time/commits">From commits</RouterLink>
      <RouterLink to="/time/missing">Missing time</RouterLink>
      <RouterLink to="/time/analysis">Analysis</RouterLink>
    </div>
  </PageHeader>
</template>
