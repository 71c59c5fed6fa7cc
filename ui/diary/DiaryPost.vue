<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { sizeInWords } from '../../engine/files/names';
import { answer, API, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import MarkdownText from '../common/MarkdownText.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useConfirm } from '../common/use-confirm';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import { useTaskAction } from '../tasks/task-actions';
import PostForm from './PostForm.vue';

const { task, post } = defineProps<{ task: Api['TaskDetail']; post: Api['Post'] }>();
const session = useSession();
const confirm = useConfirm();
const { action, change } = useTaskAction(task);
const doing = ref<'reply' | 'edit'>();
const isOwn = computed(() => post.person?.id === session.me?.id && task.can.comment);

const reply = (text: string) =>
  answer(api.POST('/tasks/{id}/posts', { ...byId(task.id), body: { text, parentId: post.id } }));
const edit = (text: string) =>
  answer(api.PATCH('/posts/{id}', { ...byId(post.id), body: { text } }));

async function remove() {
  const text = post.attachments.length
    ? t('diary.textAttachmentsGoneGood')
    : t('diary.textGoneGood');
  const items = post.attachments.map((file) => file.name);
  if (
    !(await confirm({
      title: t('diary.removeThisPostQuestion'),
      text,
      items,
      confirm: t('common.remove'),
      destructive: true,
    }))
  )
    return;
  await change(() => answer(api.DELETE('/posts/{id}', byId(post.id))));
}
</script>

<template>
  <p v-if="post.text === null" class="small muted">{{ t('diary.thisPostWasRemoved') }}</p>
  <article v-else class="stack tight">
    <header class="row small">
      <template v-if="post.outsider">
        <span class="tag status-suspended">{{ t('common.fromOutside') }}</span>
        <strong v-if="post.outsider.name">{{ post.outsider.name }}</strong>
        <a :href="`mailto:${encodeURIComponent(post.outsider.address).replace('%40', '@')}`">{{
          post.outsider.address
        }}</a>
      </template>
      <strong v-else>{{ post.person?.name ?? t('common.somebody') }}</strong>
      <span class="grow muted"
        >{{ formatInstant(post.at) }}{{ post.byMail ? `, ${t('common.byMail')}` : ''
        }}{{ post.editedAt ? `, ${t('diary.edited')}` : '' }}</span
      >
      <NButton v-if="task.can.comment" size="tiny" quaternary @click="doing = 'reply'">{{
        t('diary.reply')
      }}</NButton>
      <NButton v-if="isOwn" size="tiny" quaternary @click="doing = 'edit'">{{
        t('common.change')
      }}</NButton>
      <NButton v-if="isOwn || task.can.edit" size="tiny" quaternary @click="remove">{{
        t('common.remove')
      }}</NButton>
    </header>
    <MarkdownText v-if="doing !== 'edit'" :text="post.text" />
    <ul v-if="post.attachments.length" class="row" :aria-label="t('common.attachments')">
      <li v-for="file in post.attachments" :key="file.id" class="attachment box small">
        <a :href="`${API}/post-attachments/${file.id}`" download>{{ file.name }}</a>
        <span class="muted">{{ sizeInWords(file.size) }}</span>
      </li>
    </ul>
    <PostForm
      v-if="doing"
      :key="doing"
      :project-id="task.projectId"
      v-bind="
        doing === 'edit'
          ? {
              label: t('diary.yourPost'),
              button: t('diary.saveThePost'),
              initial: post.text,
              send: edit,
            }
          : { label: t('diary.yourReply'), button: t('diary.postTheReply'), send: reply }
      "
      closable
      @closed="doing = undefined"
    />
    <ProblemNote :text="action.error" />
  </article>
</template>

<style scoped>
.attachment {
  display: flex;
  gap: var(--space-2);
  padding: var(--space-1) var(--space-2);
}
.attachment span {
  white-space: nowrap;
}
</style>
