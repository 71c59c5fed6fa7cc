<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import { formatInstant, listed } from '../common/format';
import LoadState from '../common/LoadState.vue';
import MarkdownText from '../common/MarkdownText.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLeaveGuard } from '../common/use-leave-guard';
import { useLoad } from '../common/use-load';
import { usePages } from '../common/use-pages';
import TextField from '../fields/TextField.vue';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';

const { id } = defineProps<{ id: string }>();
const [router, action, confirm] = [useRouter(), useAction(), useConfirm()];
const conversation = useLoad(() => answer(api.GET('/conversations/{id}', byId(id))));
const messages = usePages((cursor) => {
  const params = { path: { id }, query: { cursor, limit: 30 } };
  return answer(api.GET('/conversations/{id}/messages', { params }));
});
const reload = () => Promise.all([conversation.reload(), messages.reload()]);
onTopic('messages', reload);

const edit = (body: { isArchived?: boolean; isRead?: true }) =>
  answer(api.PATCH('/conversations/{id}', { ...byId(id), body }));
watch(
  () => conversation.data,
  // If this fails, it only stays unread.
  (data) => data?.isUnread && edit({ isRead: true }).catch(() => {}),
);

const text = ref('');
useLeaveGuard(() => !!text.value.trim(), t('talk.yourAnswerIsntSent'));

const send = () =>
  action.run(async () => {
    const body = { text: text.value };
    await answer(api.POST('/conversations/{id}/messages', { ...byId(id), body }));
    text.value = '';
    await reload();
  });

const toList = () => router.push('/talk/messages');
const archive = (isArchived: boolean) => action.run(() => edit({ isArchived }).then(toList));

async function leave() {
  const question = {
    title: t('talk.leaveThisConversationQuestion'),
    text: t('talk.canNoLongerRead'),
  };
  if (await confirm({ ...question, confirm: t('talk.leaveLabel'), destructive: true }))
    await action.run(() => answer(api.DELETE('/conversations/{id}', byId(id))).then(toList));
}
</script>

<template>
  <div class="page narrow">
    <LoadState v-slot="{ data }" :load="conversation">
      <div class="stack tight">
        <RouterLink class="small" to="/talk/messages">{{ t('common.messages') }}</RouterLink>
        <PageHeader :title="data.subject">
          <NButton @click="archive(!data.isArchived)">{{
            data.isArchived ? t('talk.unarchive') : t('talk.archive')
          }}</NButton>
          <NButton @click="leave">{{ t('talk.leave') }}</NButton>
        </PageHeader>
        <details v-if="data.otherCount > 10">
          <summary>{{ t('talk.withOtherCountPeople', { otherCount: data.otherCount }) }}</summary>
          {{ listed(data.others) }}
        </details>
        <p v-else-if="data.otherCount" class="muted">
          {{ t('talk.withOthers', { others: listed(data.others) }) }}
        </p>
      </div>
      <form
        class="stack tight"
        @submit.prevent="send"
        @keydown.ctrl.enter="send"
        @keydown.meta.enter="send"
      >
        <TextField
          v-model="text"
          :label="t('common.yourAnswer')"
          hide-label
          :placeholder="t('talk.yourAnswerInMarkdown')"
          type="textarea"
          :rows="2"
          required
        />
        <ProblemNote :text="action.error" />
        <div>
          <NButton size="small" attr-type="submit" :loading="action.busy">{{
            t('common.send')
          }}</NButton>
        </div>
      </form>
      <PagedList v-slot="{ items }" :pages="messages">
        <article v-for="message in items" :key="message.id" class="card stack tight">
          <header class="row small">
            <strong>{{ message.sender?.name ?? t('common.somebody') }}</strong>
            <span class="muted">{{ formatInstant(message.at) }}</span>
          </header>
          <MarkdownText :text="message.text" />
        </article>
      </PagedList>
    </LoadState>
  </div>
</template>
