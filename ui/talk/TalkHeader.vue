<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';

defineProps<{ title: string }>();
</script>

<template>
  <PageHeader :title="title"><slot /></PageHeader>
  <div class="tabs">
    <RouterLink to="/talk">News</RouterLink>
    <RouterLink to="/talk/messages">Messages</RouterLink>
    <RouterLink to="/talk/sticky-notes">Sticky notes</RouterLink>
    <RouterLink to="/talk/boards">Boards</RouterLink>
  </div>
</template>
