<script setup lang="ts">
import { OUT_OF_PERIOD_WORDS } from '../../engine/worklogs/period';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';

defineProps<{ work: Api['Worklog'] }>();
</script>

<template>
  <span v-if="work.class" class="tag">{{ shipped(work.class.name) }}</span>
  <span v-if="work.outOfPeriod" class="tag status-suspended">{{
    shipped(OUT_OF_PERIOD_WORDS[work.outOfPeriod])
  }}</span>
  <span v-if="work.isUnattended" class="tag status-suspended">{{
    t('time.counterLeftRunning')
  }}</span>
  <span v-if="work.isLocked" class="tag status-skipped">{{ t('time.locked') }}</span>
</template>
