<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import LinkButton from '../common/LinkButton.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import SelectField from '../fields/SelectField.vue';
import FilterBar from '../filters/FilterBar.vue';
import NothingFits from '../filters/NothingFits.vue';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import NotificationRow from './NotificationRow.vue';

const VIEWS = [
  { value: 'all', label: t('common.all') },
  { value: 'unread', label: t('common.unread') },
];

const action = useAction();
const [show, where] = [useQuery('show', 'all'), useQuery('where')];
const asked = () => ({ unread: String(show.value === 'unread'), where: where.value || undefined });
const inbox = usePages(
  (cursor) => {
    const query = { ...asked(), cursor, limit: 50 };
    return answer(api.GET('/notifications', { params: { query } }));
  },
  show,
  where,
);
onTopic('inbox', inbox.reload);
const newest = computed(() => inbox.data?.items[0]?.id);

/** Not through `action`, which would drop a second click that comes before the first has ended. */
const mark = (body: { ids?: string[]; upTo?: string; isRead: boolean }) =>
  answer(api.PATCH('/notifications', { body })).then(
    inbox.reload,
    (error: Error) => (action.error = error.message),
  );
</script>

<template>
  <div class="page narrow">
    <PageHeader :title="t('notifications.inbox')">
      <SelectField v-model="show" :label="t('common.show')" hide-label :options="VIEWS" />
      <NButton :disabled="!newest" @click="mark({ upTo: newest, isRead: true })">{{
        t('notifications.markAllRead')
      }}</NButton>
      <LinkButton to="/inbox/settings">{{ t('notifications.subscriptionsAndMail') }}</LinkButton>
    </PageHeader>
    <FilterBar list="notifications"
      ><ExportButton list="notifications" :query="asked()"
    /></FilterBar>
    <ProblemNote :text="action.error" />
    <PagedList :pages="inbox">
      <template #default="{ items }">
        <ul :aria-label="t('notifications.notifications')">
          <NotificationRow
            v-for="each in items"
            :key="each.id"
            :notification="each"
            @marked="mark({ ids: [each.id], isRead: $event })"
          />
        </ul>
      </template>
      <template #empty>
        <NothingFits v-if="where" />
        <EmptyState
          v-else
          :title="show === 'unread' ? t('notifications.nothingUnread') : t('common.nothingYet')"
        >
          {{ t('notifications.hearHereStepsAssignments') }}
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>
