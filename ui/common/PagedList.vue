<script setup lang="ts" generic="T">
import { NButton } from 'naive-ui';
import { t } from '../locales/i18n';
import LoadState from './LoadState.vue';
import type { Pages } from './use-pages';

defineProps<{ pages: Pages<T> }>();
defineSlots<{ default(props: { items: T[] }): unknown; empty(): unknown }>();
</script>

<template>
  <LoadState v-slot="{ data }" :load="pages">
    <slot v-if="data.items.length" :items="data.items" />
    <slot v-else name="empty" />
    <div v-if="data.next">
      <NButton size="small" @click="pages.more()">{{ t('common.showMore') }}</NButton>
    </div>
  </LoadState>
</template>
