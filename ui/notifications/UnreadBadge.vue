<script setup lang="ts">
import { answer, api } from '../api/client';
import { useLoad } from '../common/use-load';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';

const load = useLoad(async () => (await answer(api.GET('/notifications/unread'))).unread);
onTopic('inbox', load.reload);
</script>

<template>
  <span
    v-if="load.data"
    class="tag status-active"
    :title="t('shell.unread', { count: load.data })"
    >{{ load.data > 99 ? '99+' : load.data }}</span
  >
</template>
