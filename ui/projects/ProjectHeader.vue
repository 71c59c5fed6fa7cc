<script setup lang="ts">
import { computed } from 'vue';
import type { Api } from '../api/types';
import { formatDays } from '../common/format';
import PageHeader from '../common/PageHeader.vue';
import StatusTag from '../common/StatusTag.vue';
import { t } from '../locales/i18n';

const props = defineProps<{ id: string; tree?: Api['Tree']; processId?: string }>();
const root = computed(() => props.tree?.items.slice(0, 1).find((task) => task.id === props.id));
const instance = computed(() => props.processId ?? root.value?.processId);
</script>

<template>
  <PageHeader :title="tree ? (root?.name ?? t('projects.partProject')) : t('common.project')">
    <template v-if="root" #beside>
      <StatusTag :status="root.status" />
      <span class="muted">{{ formatDays(root.start, root.end) }}</span>
    </template>
    <slot />
    <div class="tabs">
      <RouterLink :to="`/projects/${id}`">{{ t('common.plan') }}</RouterLink>
      <RouterLink v-if="tree?.canChange" :to="`/projects/${id}/edit`">{{
        t('projects.editTheTree')
      }}</RouterLink>
      <RouterLink v-if="root" :to="`/tasks/${id}`">{{ t('common.details') }}</RouterLink>
      <RouterLink v-if="instance" :to="`/instances/${instance}`">{{
        t('common.process')
      }}</RouterLink>
      <RouterLink v-if="instance" :to="`/instances/${instance}/replay`">{{
        t('projects.replay')
      }}</RouterLink>
    </div>
  </PageHeader>
</template>
