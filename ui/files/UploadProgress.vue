<script setup lang="ts">
import { NButton } from 'naive-ui';
import ProblemNote from '../common/ProblemNote.vue';
import { t } from '../locales/i18n';
import type { Uploads } from './use-uploads';

defineProps<{ uploads: Uploads }>();
</script>

<template>
  <div v-if="uploads.progress.name" class="row">
    <span class="small">{{ uploads.progress.name }}</span>
    <progress class="grow" :value="uploads.progress.share" :aria-label="uploads.progress.name" />
    <NButton size="tiny" @click="uploads.cancel">{{ t('common.cancel') }}</NButton>
  </div>
  <ProblemNote :text="uploads.action.error" />
</template>

<style scoped>
progress {
  accent-color: var(--accent);
}
</style>
