<script setup lang="ts">
import { computed } from 'vue';
import type { Api } from '../api/types';
import { formatDays } from '../common/format';
import PageHeader from '../common/PageHeader.vue';
import StatusTag from '../common/StatusTag.vue';
import { t } from '../locales/i18n';
import { tabsOf } from './addresses';
import ProjectTabs from './ProjectTabs.vue';

const props = defineProps<{ id: string; tree?: Api['Tree']; processId?: string }>();
const root = computed(() => props.tree?.items.slice(0, 1).find((task) => task.id === props.id));
</script>

<template>
  <PageHeader :title="tree ? (root?.name ?? t('projects.partProject')) : t('common.project')">
    <template v-if="root" #beside>
      <StatusTag :status="root.status" />
      <span class="muted">{{ formatDays(root.start, root.end) }}</span>
    </template>
    <slot />
  </PageHeader>
  <ProjectTabs v-bind="tabsOf(id, tree)" :process-id="processId ?? root?.processId" />
</template>
