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
import SelectField from '../fields/SelectField.vue';
import { onTopic } from '../live/store';
import NotificationRow from './NotificationRow.vue';

const VIEWS = [
  { value: 'all', label: 'All' },
  { value: 'unread', label: 'Unread' },
];

const action = useAction();
const show = useQuery('show', 'all');
const inbox = usePages((cursor) => {
  const query = { cursor, limit: 50, unread: String(show.value === 'unread') };
  return answer(api.GET('/notifications', { params: { query } }));
}, show);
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
    <PageHeader title="Inbox">
      <SelectField v-model="show" label="Show" hide-label :options="VIEWS" />
      <NButton :disabled="!newest" @click="mark({ upTo: newest, isRead: true })"
        >Mark all read</NButton
      >
      <LinkButton to="/inbox/settings">Subscriptions and mail</LinkButton>
    </PageHeader>
    <ProblemNote :text="action.error" />
    <PagedList :pages="inbox">
      <template #default="{ items }">
        <ul aria-label="Notifications">
          <NotificationRow
            v-for="each in items"
            :key="each.id"
            :notification="each"
            @marked="mark({ ids: [each.id], isRead: $event })"
          />
        </ul>
      </template>
      <template #empty>
        <EmptyState :title="show === 'unread' ? 'Nothing unread' : 'Nothing yet'">
          You hear here of your steps and assignments, and of the tasks that you follow. Follow one
          on its page.
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>
