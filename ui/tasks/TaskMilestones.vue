<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import type { Api } from '../api/types';
import { formatDay } from '../common/format';
import StatusTag from '../common/StatusTag.vue';
import { t } from '../locales/i18n';

defineProps<{ milestones: Api['TaskDetail']['milestones'] }>();
const shown = ref(10);
</script>

<template>
  <section class="stack tight" :aria-label="t('common.milestones')">
    <h3>{{ t('common.milestones') }}</h3>
    <div
      v-for="{ id, edge, day, name, status, atRisk } in milestones.slice(0, shown)"
      :key="id + edge"
      class="row"
    >
      <p class="grow">
        <span class="muted">◆ {{ formatDay(day) }}&ensp;</span>
        <RouterLink :to="`/tasks/${id}`">{{ name }}</RouterLink>
        {{ t(edge === 'start' ? 'common.milestoneStarts' : 'common.milestoneEnds') }}
      </p>
      <span v-if="atRisk" class="tag status-failed">{{ t('common.atRisk') }}</span>
      <StatusTag v-else :status="status" />
    </div>
    <div v-if="milestones.length > shown">
      <NButton size="tiny" @click="shown += 100">{{ t('common.showMore') }}</NButton>
    </div>
  </section>
</template>
