<script setup lang="ts">
/** For a list that is empty because of its examples. */
import EmptyState from '../common/EmptyState.vue';
import { t } from '../locales/i18n';
</script>

<template>
  <EmptyState :title="t('examples.nothingFits')">{{ t('examples.loosen') }}</EmptyState>
</template>
