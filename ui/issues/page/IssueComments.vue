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
import { t } from '../../locales/i18n';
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
    byMail && t('common.byMail'),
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
  const text = attachments.length ? t('issues.textAttachmentsGoneGood') : t('issues.textGoneGood');
  const items = attachments.map((file) => file.name);
  const question = {
    title: t('issues.removeThisCommentQuestion'),
    text,
    items,
    confirm: t('common.remove'),
  };
  if (!(await confirm({ ...question, destructive: true }))) return;
  await action.run(() => store.send(api.DELETE('/issue-comments/{id}', byId(id))));
}
</script>

<template>
  <section class="card stack" :aria-label="t('issues.comments')">
    <h2>{{ t('issues.comments') }}</h2>
    <PagedList :pages="comments">
      <template #default="{ items }">
        <article v-for="comment in items" :key="comment.id" class="stack tight">
          <header class="row small">
            <strong>
              <IssueWriter
                :person="comment.person"
                :outsider="comment.outsider"
                :otherwise="t('common.somebody')"
              />
            </strong>
            <span class="grow muted">{{ about(comment) }}</span>
            <NButton v-if="isOwn(comment)" size="tiny" quaternary @click="editedId = comment.id">{{
              t('common.change')
            }}</NButton>
            <NButton
              v-if="isOwn(comment) || issue.can.delete"
              size="tiny"
              quaternary
              @click="remove(comment)"
              >{{ t('common.remove') }}</NButton
            >
          </header>
          <PostForm
            v-if="editedId === comment.id"
            :project-id="issue.task?.projectId ?? ''"
            :label="t('issues.yourComment')"
            :button="t('issues.saveTheComment')"
            :initial="comment.text"
            :send="edit(comment.id)"
            closable
            @closed="editedId = undefined"
          />
          <MarkdownText v-else :text="comment.text" />
          <FileLinks :files="comment.attachments" />
        </article>
      </template>
      <template #empty
        ><p class="muted">{{ t('common.noneYet') }}</p></template
      >
    </PagedList>
    <ProblemNote :text="action.error" />
    <template v-if="issue.can.comment">
      <p v-if="issue.outsider && !issue.requester" class="small muted">
        {{ t('issues.commentsDontReach', { address: issue.outsider.address }) }}
      </p>
      <PostForm
        :project-id="issue.task?.projectId ?? ''"
        :label="t('issues.aComment')"
        :button="t('issues.comment')"
        :send="add"
      />
    </template>
  </section>
</template>
