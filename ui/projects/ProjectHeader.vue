<script setup lang="ts">
import { computed } from 'vue';
import type { Api } from '../api/types';
import { formatDays } from '../common/format';
import PageHeader from '../common/PageHeader.vue';
import StatusTag from '../common/StatusTag.vue';

const props = defineProps<{ id: string; tree?: Api['Tree']; processId?: string }>();
const root = computed(() => props.tree?.items.slice(0, 1).find((task) => task.id === props.id));
const instance = computed(() => props.processId ?? root.value?.processId);
</script>

<template>
  <PageHeader :title="tree ? (root?.name ?? 'Your part of a project') : 'Project'">
    <template v-if="root" #beside>
      <StatusTag :status="root.status" />
      <span class="muted">{{ formatDays(root.start, root.end) }}</span>
    </template>
    <slot />
    <div class="tabs">
      <RouterLink :to="`/projects/${id}`">Plan</RouterLink>
      <RouterLink v-if="tree?.canChange" :to="`/projects/${id}/edit`">Edit the tree</RouterLink>
      <RouterLink v-if="root" :to="`/tasks/${id}`">Details</RouterLink>
      <RouterLink v-if="instance" :to="`/instances/${instance}`">Process</RouterLink>
      <RouterLink v-if="instance" :to="`/instances/${instance}/replay`">Replay</RouterLink>
    </div>
  </PageHeader>
</template>
