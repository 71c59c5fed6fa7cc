<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import MarkdownText from '../common/MarkdownText.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useConfirm } from '../common/use-confirm';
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
  const text = 'Its text is gone for good. Replies to it stay.';
  if (!(await confirm({ title: 'Remove this post?', text, confirm: 'Remove', destructive: true })))
    return;
  await change(() => answer(api.DELETE('/posts/{id}', byId(post.id))));
}
</script>

<template>
  <p v-if="post.text === null" class="small muted">This post was removed.</p>
  <article v-else class="stack tight">
    <header class="row small">
      <strong>{{ post.person?.name ?? 'Somebody' }}</strong>
      <span class="grow muted"
        >{{ formatInstant(post.at) }}{{ post.editedAt ? ', edited' : '' }}</span
      >
      <NButton v-if="task.can.comment" size="tiny" quaternary @click="doing = 'reply'"
        >Reply</NButton
      >
      <NButton v-if="isOwn" size="tiny" quaternary @click="doing = 'edit'">Change</NButton>
      <NButton v-if="isOwn || task.can.edit" size="tiny" quaternary @click="remove">Remove</NButton>
    </header>
    <MarkdownText v-if="doing !== 'edit'" :text="post.text" />
    <PostForm
      v-if="doing"
      :key="doing"
      :project-id="task.projectId"
      v-bind="
        doing === 'edit'
          ? { label: 'Your post', button: 'Save the post', initial: post.text, send: edit }
          : { label: 'Your reply', button: 'Post the reply', send: reply }
      "
      closable
      @closed="doing = undefined"
    />
    <ProblemNote :text="action.error" />
  </article>
</template>
