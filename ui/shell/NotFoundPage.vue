<script setup lang="ts">
import EmptyState from '../common/EmptyState.vue';
import PageHeader from '../common/PageHeader.vue';
</script>

<template>
  <div class="page narrow">
    <PageHeader title="Not found" />
    <EmptyState title="Nothing is at this address">
      Check the link, or go to <RouterLink to="/steps">My steps</RouterLink>.
    </EmptyState>
  </div>
</template>
