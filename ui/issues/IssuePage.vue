<script setup lang="ts">
import { NButton } from 'naive-ui';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import LoadState from '../common/LoadState.vue';
import MarkdownText from '../common/MarkdownText.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import CustomValues from '../custom-fields/CustomValues.vue';
import DocumentsCard from '../documents/DocumentsCard.vue';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import IssueDialogs from './dialogs/IssueDialogs.vue';
import IssueMenu from './IssueMenu.vue';
import IssueAttachments from './page/IssueAttachments.vue';
import IssueComments from './page/IssueComments.vue';
import IssueFacts from './page/IssueFacts.vue';
import IssueHistory from './page/IssueHistory.vue';
import { onIssueChange, useIssues, useIssueSettings } from './store';
import { type Issue, nameOf } from './words';

const { id } = defineProps<{ id: string }>();
const [store, settings, router, action] = [
  useIssues(),
  useIssueSettings(),
  useRouter(),
  useAction(),
];
const load = useLoad(() => answer(api.GET('/issues/{id}', byId(id))));
onIssueChange(load.reload, () => load.data?.task?.projectId);

const listOf = ({ task }: Issue) => ({ path: '/issues', query: task ? {} : { view: 'todos' } });
const toggle = (issue: Issue) =>
  action.run(() => store.change([issue], { statusId: settings.first(!issue.closedAt)?.id }));
</script>

<template>
  <div class="page">
    <LoadState v-slot="{ data: issue }" :load="load">
      <div class="stack tight">
        <div class="row small muted">
          <RouterLink :to="listOf(issue)">{{
            issue.task ? t('common.issues') : t('common.myToDos')
          }}</RouterLink>
          <template v-if="issue.task">
            /
            <RouterLink v-if="issue.task.isReadable" :to="`/tasks/${issue.task.id}`">{{
              issue.task.name
            }}</RouterLink>
            <span v-else>{{ issue.task.name }}</span>
          </template>
        </div>
        <PageHeader :title="nameOf(issue)" />
      </div>
      <div class="row">
        <NButton
          v-if="issue.can.edit"
          size="small"
          type="primary"
          @click="store.open('edit', [issue])"
          >{{ t('common.edit') }}</NButton
        >
        <NButton
          v-if="issue.can.work && settings.statuses.length"
          size="small"
          :loading="action.busy"
          @click="toggle(issue)"
          >{{ issue.closedAt ? t('common.reopen') : t('common.close') }}</NButton
        >
        <IssueMenu class="plain-menu" :issue="issue" @deleted="router.replace(listOf(issue))">{{
          t('common.more')
        }}</IssueMenu>
      </div>
      <ProblemNote :text="action.error || settings.error" />
      <p v-if="issue.mergedInto" class="quote">
        <RichText message="issues.mergedIntoLink">
          <template #link
            ><RouterLink :to="`/issues/${issue.mergedInto.id}`">{{
              nameOf(issue.mergedInto)
            }}</RouterLink></template
          >
        </RichText>
      </p>
      <p v-if="issue.promotedTo" class="quote">
        <RichText message="issues.promotedToTheTask">
          <template #link
            ><RouterLink :to="`/tasks/${issue.promotedTo.id}`">{{
              issue.promotedTo.name
            }}</RouterLink></template
          >
        </RichText>
      </p>
      <div class="with-aside">
        <div class="stack">
          <section class="card stack tight">
            <h2>{{ t('common.description') }}</h2>
            <MarkdownText v-if="issue.description" :text="issue.description" />
            <p v-else class="muted">{{ t('common.none') }}</p>
          </section>
          <CustomValues :id="id" of="issues" />
          <IssueAttachments :issue="issue" />
          <DocumentsCard :holder="{ issueId: id }" :project-id="issue.task?.projectId" />
          <IssueComments :issue="issue" />
          <IssueHistory :issue="issue" />
        </div>
        <aside class="card" :aria-label="t('common.facts')"><IssueFacts :issue="issue" /></aside>
      </div>
    </LoadState>
    <IssueDialogs />
  </div>
</template>

<style scoped>
p.quote {
  white-space: normal;
}
@media (max-width: 1000px) {
  aside {
    order: -1;
  }
}
</style>
