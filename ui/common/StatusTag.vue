<script setup lang="ts">
import type { Status } from '../api/types';
import { statusWord } from './format';

defineProps<{ status: Status }>();
</script>

<template>
  <span class="tag" :class="`status-${status}`">{{ statusWord(status) }}</span>
</template>
