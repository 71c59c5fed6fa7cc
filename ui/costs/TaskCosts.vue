<script setup lang="ts">
import type { Api } from '../api/types';

defineProps<{ task: Api['TaskDetail'] }>();
</script>

<template>
  <span hidden />
</template>
