<script setup lang="ts">
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { onProjectChange } from '../live/store';
import DiaryPost from './DiaryPost.vue';
import PostForm from './PostForm.vue';

const DEEPEST_INDENT = 4;

const props = defineProps<{ task: Api['TaskDetail'] }>();
const { id } = props.task;
const threads = usePages((cursor) =>
  answer(api.GET('/tasks/{id}/posts', { params: { path: { id }, query: { cursor, limit: 20 } } })),
);
onProjectChange(threads.reload, () => props.task.projectId);

const post = (text: string) =>
  answer(api.POST('/tasks/{id}/posts', { ...byId(id), body: { text } }));

/** Each post is followed by the replies to it. */
function inOrder(thread: Api['Thread']) {
  const under = (parent: Api['Post'], depth: number): { post: Api['Post']; depth: number }[] => [
    { post: parent, depth: Math.min(depth, DEEPEST_INDENT) },
    ...thread.replies
      .filter((reply) => reply.parentId === parent.id)
      .flatMap((reply) => under(reply, depth + 1)),
  ];
  return under(thread, 0);
}
</script>

<template>
  <section class="stack" aria-label="Diary">
    <h2>Diary</h2>
    <PostForm
      v-if="task.can.comment"
      :project-id="task.projectId"
      label="Write in the diary"
      button="Post"
      :send="post"
    />
    <PagedList :pages="threads">
      <template #default="{ items }">
        <div v-for="thread in items" :key="thread.id" class="thread stack">
          <div
            v-for="{ post: each, depth } in inOrder(thread)"
            :key="each.id"
            :class="{ reply: depth }"
            :style="{ marginLeft: `${Math.max(0, depth - 1) * 16}px` }"
          >
            <DiaryPost :task="task" :post="each" />
          </div>
        </div>
      </template>
      <template #empty><p class="muted">Nothing has been written yet.</p></template>
    </PagedList>
  </section>
</template>

<style scoped>
.thread {
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
}
.reply {
  padding-left: var(--space-3);
  border-left: 2px solid var(--line);
}
</style>
