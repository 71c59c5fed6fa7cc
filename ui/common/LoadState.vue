<script setup lang="ts" generic="T">
import { NButton } from 'naive-ui';
import { t } from '../locales/i18n';
import ProblemNote from './ProblemNote.vue';
import type { Load } from './use-load';

defineProps<{ load: Load<T> }>();
defineSlots<{ default(props: { data: Exclude<T, undefined> }): unknown }>();
</script>

<template>
  <ProblemNote :text="load.error">
    <NButton v-if="!load.isRefused" size="small" @click="load.reload()">{{
      t('common.tryAgain')
    }}</NButton>
  </ProblemNote>
  <slot v-if="load.data !== undefined" :data="load.data as Exclude<T, undefined>" />
  <p v-else-if="!load.error" class="loading muted" role="status">{{ t('common.loading') }}</p>
</template>

<style scoped>
/* A quick answer shouldn't flash this. */
.loading {
  padding: var(--space-3) 0;
  animation: wait 250ms step-end;
}
@keyframes wait {
  from {
    visibility: hidden;
  }
}
</style>
