<script setup lang="ts">
/** A task's help-desk address, and how to reach the task by mail. */
import type { Api } from '../api/types';

defineProps<{ task: Api['TaskDetail'] }>();
</script>

<template>
  <section />
</template>
