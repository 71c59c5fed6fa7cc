<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';

defineProps<{ title: string }>();
</script>

<template>
  <PageHeader :title="title"><slot /></PageHeader>
  <div class="tabs">
    <RouterLink to="/agenda">Agenda</RouterLink>
    <RouterLink to="/meetings">Minutes</RouterLink>
    <RouterLink to="/agenda/calendars">Import and subscribe</RouterLink>
  </div>
</template>
