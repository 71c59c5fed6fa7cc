<script setup lang="ts">
import { type ApprovalState, STATE_WORDS } from '../../engine/approvals/kinds';
import { shipped } from '../locales/said';

const COLOURS: Record<ApprovalState, string> = {
  ...{ pending: 'active', returned: 'suspended', applying: 'done', approved: 'done' },
  ...{ rejected: 'failed', withdrawn: 'skipped', failed: 'failed', reopened: 'suspended' },
};

defineProps<{ state: ApprovalState }>();
</script>

<template>
  <span class="tag" :class="`status-${COLOURS[state]}`">{{ shipped(STATE_WORDS[state]) }}</span>
</template>
