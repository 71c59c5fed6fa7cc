<script setup lang="ts">
import { t } from '../../locales/i18n';
import type { Issue } from '../words';

defineProps<{ person: Issue['requester']; outsider: Issue['outsider']; otherwise: string }>();
</script>

<template>
  <span v-if="outsider && !person" class="row">
    <span class="tag status-suspended">{{ t('common.fromOutside') }}</span>
    <span v-if="outsider.name">{{ outsider.name }}</span>
    <a :href="`mailto:${encodeURIComponent(outsider.address).replace('%40', '@')}`">{{
      outsider.address
    }}</a>
  </span>
  <span v-else>{{ person?.name ?? otherwise }}</span>
</template>
