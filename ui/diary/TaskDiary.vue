<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { usePages } from '../common/use-pages';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import DiaryMeeting from '../meetings/DiaryMeeting.vue';
import DiaryPost from './DiaryPost.vue';
import PostForm from './PostForm.vue';

const DEEPEST_INDENT = 4;

const props = defineProps<{ task: Api['TaskDetail'] }>();
const { id } = props.task;
const threads = usePages((cursor) =>
  answer(api.GET('/tasks/{id}/posts', { params: { path: { id }, query: { cursor, limit: 20 } } })),
);
onProjectChange(threads.reload, () => props.task.projectId);

const meetings = usePages((cursor) =>
  answer(
    api.GET('/tasks/{id}/meetings', { params: { path: { id }, query: { cursor, limit: 20 } } }),
  ),
);

/** Threads and meetings, the newest first, as far back as both lists have been read. */
const entries = computed(() => {
  const lists = [threads.data, meetings.data];
  const [readTo = ''] = lists
    .map((list) => (list?.next && list.items.at(-1)?.at) || '')
    .sort()
    .reverse();
  const all = lists.flatMap((list): (Api['Thread'] | Api['DiaryMeeting'])[] => list?.items ?? []);
  return all.filter(({ at }) => at >= readTo).sort((a, b) => b.at.localeCompare(a.at));
});
const unfinished = computed(() => [threads, meetings].filter((list) => list.data?.next));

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
  <section class="stack" :aria-label="t('diary.diary')">
    <h2>{{ t('diary.diary') }}</h2>
    <PostForm
      v-if="task.can.comment"
      :project-id="task.projectId"
      :label="t('diary.writeInTheDiary')"
      :button="t('diary.post')"
      :send="post"
    />
    <ProblemNote :text="meetings.error" />
    <LoadState :load="threads">
      <div v-for="entry in entries" :key="entry.id" class="thread stack">
        <DiaryMeeting v-if="'points' in entry" :meeting="entry" />
        <template v-else>
          <div
            v-for="{ post: each, depth } in inOrder(entry)"
            :key="each.id"
            :class="{ reply: depth }"
            :style="{ marginLeft: `${Math.max(0, depth - 1) * 16}px` }"
          >
            <DiaryPost :task="task" :post="each" />
          </div>
        </template>
      </div>
      <p v-if="!entries.length" class="muted">{{ t('diary.nothingWrittenYet') }}</p>
      <div v-if="unfinished.length">
        <NButton size="small" @click="unfinished.forEach((list) => list.more())">{{
          t('common.showMore')
        }}</NButton>
      </div>
    </LoadState>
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
