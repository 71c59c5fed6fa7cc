<script setup lang="ts">
import StatusTag from '../../common/StatusTag.vue';
import { t } from '../../locales/i18n';
import type { Content } from '../kinds';

defineProps<{ content: Content; empty: string }>();
</script>

<template>
  <div v-if="content.gauge" class="gauge stack tight">
    <p class="row">
      <span class="grow">{{ content.gauge.text }}</span>
      <StatusTag v-if="content.gauge.status" :status="content.gauge.status" />
    </p>
    <div class="track" aria-hidden="true">
      <div :style="{ width: `${Math.min(100, content.gauge.percent)}%` }" />
    </div>
  </div>
  <ul v-if="content.rows.length">
    <li v-for="(row, index) in content.rows" :key="index">
      <div class="what">
        <RouterLink v-if="row.to" :to="row.to">{{ row.title }}</RouterLink>
        <a v-else-if="row.href" :href="row.href" target="_blank" rel="noopener noreferrer">
          {{ row.title }}
        </a>
        <template v-else>{{ row.title }}</template>
        <div v-if="row.note" class="note small muted">{{ row.note }}</div>
      </div>
      <div class="aside small">
        <StatusTag v-if="row.status" :status="row.status" />
        <span v-if="row.aside" :class="row.isLate ? 'overdue' : 'muted'">{{ row.aside }}</span>
      </div>
    </li>
  </ul>
  <p v-else class="muted">{{ empty }}</p>
  <RouterLink v-if="content.hasMore && content.to" class="small" :to="content.to">
    {{ t('widgets.showAll') }}
  </RouterLink>
</template>

<style scoped>
.gauge {
  margin-bottom: var(--space-2);
}
.track {
  height: 8px;
  border-radius: 4px;
  background: var(--waiting-tint);
}
.track div {
  height: 100%;
  border-radius: inherit;
  background: var(--accent);
}
li {
  display: flex;
  gap: var(--space-2);
  padding: var(--space-1) 0;
}
li + li {
  border-top: 1px solid var(--line);
}
.what {
  flex: 1;
  min-width: 0;
}
.what a {
  display: block;
  width: fit-content;
}
.note {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.aside {
  display: flex;
  flex-direction: column;
  align-items: end;
  max-width: 40%;
  padding-top: 2px;
  text-align: right;
}
</style>
