<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { RouteLocationRaw } from 'vue-router';

defineProps<{ to: RouteLocationRaw; primary?: boolean }>();
</script>

<template>
  <RouterLink v-slot="{ href, navigate }" :to="to" custom>
    <NButton tag="a" :href="href" :type="primary ? 'primary' : 'default'" @click="navigate"
      ><slot
    /></NButton>
  </RouterLink>
</template>

<style scoped>
a:hover {
  text-decoration: none;
}
</style>
