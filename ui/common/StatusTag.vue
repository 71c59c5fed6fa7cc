<script setup lang="ts">
import type { Status } from '../api/types';
import { STATUS_WORDS } from './format';

defineProps<{ status: Status }>();
</script>

<template>
  <span class="tag" :class="`status-${status}`">{{ STATUS_WORDS[status] }}</span>
</template>
