<script setup lang="ts">
import { t } from '../locales/i18n';

defineProps<{ yes: boolean }>();
</script>

<template>
  <span class="tag" :class="yes ? 'status-done' : 'status-failed'">{{
    yes ? t('common.yes') : t('common.no')
  }}</span>
</template>
