<script setup lang="ts">
import { OUT_OF_PERIOD_WORDS } from '../../engine/worklogs/period';
import type { Api } from '../api/types';

defineProps<{ work: Api['Worklog'] }>();
</script>

<template>
  <span v-if="work.class" class="tag">{{ work.class.name }}</span>
  <span v-if="work.outOfPeriod" class="tag status-suspended">{{
    OUT_OF_PERIOD_WORDS[work.outOfPeriod]
  }}</span>
  <span v-if="work.isUnattended" class="tag status-suspended">Counter left running</span>
  <span v-if="work.isLocked" class="tag status-skipped">Locked</span>
</template>
