<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { Api } from '../api/types';
import { formatInstant, formatNumber } from '../common/format';
import MarkdownText from '../common/MarkdownText.vue';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import { headlineOf } from './headline';

defineProps<{ notification: Api['Notification'] }>();
const emit = defineEmits<{ marked: [isRead: boolean] }>();
</script>

<template>
  <li class="row top" :class="{ unread: !notification.isRead }">
    <span class="dot"
      ><span v-if="!notification.isRead" class="hidden-label">{{ t('common.unread') }}</span></span
    >
    <div class="grow stack tight">
      <RouterLink class="title" :to="notification.path" @click="emit('marked', true)">{{
        headlineOf(notification)
      }}</RouterLink>
      <MarkdownText v-if="notification.text" class="text" :text="notification.text" />
      <details v-if="notification.lines.length > 1 || notification.more">
        <summary class="small muted">
          {{
            t('notifications.andNumberMore', {
              number: formatNumber(notification.lines.length - 1 + notification.more),
            })
          }}
        </summary>
        <ul>
          <li v-for="(line, at) in notification.lines.slice(1)" :key="at">
            <RouterLink :to="line.path" @click="emit('marked', true)">{{
              said(line.text)
            }}</RouterLink>
          </li>
          <li v-if="notification.more" class="muted">
            {{ t('notifications.otherTheirTasksLogs', { more: formatNumber(notification.more) }) }}
          </li>
        </ul>
      </details>
      <p class="small muted">
        {{
          [notification.project?.name, notification.actor?.name, formatInstant(notification.at)]
            .filter(Boolean)
            .join(' · ')
        }}
      </p>
    </div>
    <NButton size="tiny" quaternary @click="emit('marked', !notification.isRead)">
      {{ notification.isRead ? t('notifications.markUnread') : t('notifications.markRead') }}
    </NButton>
  </li>
</template>

<style scoped>
.top {
  flex-wrap: nowrap;
  padding: var(--space-2) 0;
  border-bottom: 1px solid var(--line);
  overflow-wrap: anywhere;
}
.dot {
  flex: none;
  width: 8px;
  height: 8px;
  margin-top: 7px;
  border-radius: 50%;
}
.unread .dot {
  background: var(--accent);
}
.title {
  justify-self: start;
  color: var(--text);
}
.unread .title {
  font-weight: 600;
}
.text {
  max-height: 7.5em;
  overflow: clip;
}
summary {
  font-weight: 400;
}
details li {
  min-height: 24px;
}
</style>
