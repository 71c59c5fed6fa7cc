<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../../api/client';
import type { Api } from '../../api/types';
import { formatInstant } from '../../common/format';
import MarkdownText from '../../common/MarkdownText.vue';
import PagedList from '../../common/PagedList.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { useConfirm } from '../../common/use-confirm';
import { usePages } from '../../common/use-pages';
import PostForm from '../../diary/PostForm.vue';
import { useSession } from '../../session/store';
import { onIssueChange, useIssues } from '../store';
import type { Issue } from '../words';
import FileLinks from './FileLinks.vue';
import IssueWriter from './IssueWriter.vue';

type Comment = Api['IssueComment'];

const { issue } = defineProps<{ issue: Issue }>();
const [store, session, action, confirm] = [useIssues(), useSession(), useAction(), useConfirm()];
const comments = usePages((cursor) => {
  const params = { path: { id: issue.id }, query: { cursor, limit: 500 } };
  return answer(api.GET('/issues/{id}/comments', { params }));
});
onIssueChange(comments.reload, () => issue.task?.projectId);

const editedId = ref<string>();
const isOwn = ({ person }: Comment) => person?.id === session.me?.id && issue.can.comment;
const about = ({ at, byMail, editedAt, mergedFrom }: Comment) =>
  [
    formatInstant(at),
    byMail && 'by mail',
    editedAt && 'edited',
    mergedFrom && `from #${mergedFrom}`,
  ]
    .filter(Boolean)
    .join(', ');

const add = (text: string) =>
  store.send(api.POST('/issues/{id}/comments', { ...byId(issue.id), body: { text } }));
const edit = (id: string) => (text: string) =>
  store.send(api.PATCH('/issue-comments/{id}', { ...byId(id), body: { text } }));

async function remove({ id, attachments }: Comment) {
  const text = `Its text ${attachments.length ? 'and attachments are' : 'is'} gone for good.`;
  const items = attachments.map((file) => file.name);
  const question = { title: 'Remove this comment?', text, items, confirm: 'Remove' };
  if (!(await confirm({ ...question, destructive: true }))) return;
  await action.run(() => store.send(api.DELETE('/issue-comments/{id}', byId(id))));
}
</script>

<template>
  <section class="card stack" aria-label="Comments">
    <h2>Comments</h2>
    <PagedList :pages="comments">
      <template #default="{ items }">
        <article v-for="comment in items" :key="comment.id" class="stack tight">
          <header class="row small">
            <strong>
              <IssueWriter
                :person="comment.person"
                :outsider="comment.outsider"
                otherwise="Somebody"
              />
            </strong>
            <span class="grow muted">{{ about(comment) }}</span>
            <NButton v-if="isOwn(comment)" size="tiny" quaternary @click="editedId = comment.id"
              >Change</NButton
            >
            <NButton
              v-if="isOwn(comment) || issue.can.delete"
              size="tiny"
              quaternary
              @click="remove(comment)"
              >Remove</NButton
            >
          </header>
          <PostForm
            v-if="editedId === comment.id"
            :project-id="issue.task?.projectId ?? ''"
            label="Your comment"
            button="Save the comment"
            :initial="comment.text"
            :send="edit(comment.id)"
            closable
            @closed="editedId = undefined"
          />
          <MarkdownText v-else :text="comment.text" />
          <FileLinks :files="comment.attachments" />
        </article>
      </template>
      <template #empty><p class="muted">None yet.</p></template>
    </PagedList>
    <ProblemNote :text="action.error" />
    <template v-if="issue.can.comment">
      <p v-if="issue.outsider && !issue.requester" class="small muted">
        Comments don’t reach {{ issue.outsider.address }}. Answer from your mail program.
      </p>
      <PostForm
        :project-id="issue.task?.projectId ?? ''"
        label="A comment"
        button="Comment"
        :send="add"
      />
    </template>
  </section>
</template>
