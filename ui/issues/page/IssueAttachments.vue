<script setup lang="ts">
import { NButton } from 'naive-ui';
import { api, byId } from '../../api/client';
import type { Api } from '../../api/types';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { useConfirm } from '../../common/use-confirm';
import FileButton from '../../files/FileButton.vue';
import { t } from '../../locales/i18n';
import { attachFiles } from '../attach-files';
import { useIssues } from '../store';
import FileLinks from './FileLinks.vue';

const { issue } = defineProps<{ issue: Api['IssueDetail'] }>();
const [store, action, confirm] = [useIssues(), useAction(), useConfirm()];

function attach(given?: Iterable<File>) {
  const files = issue.can.comment ? [...(given ?? [])] : [];
  return action.run(() => attachFiles(issue.id, files));
}

async function remove({ id, name }: Api['Attachment']) {
  const text = t('issues.isGoneForGood', { name });
  const question = {
    title: t('issues.removeThisFileQuestion'),
    text,
    confirm: t('common.remove'),
    destructive: true,
  };
  if (!(await confirm(question))) return;
  await action.run(() => store.send(api.DELETE('/issue-attachments/{id}', byId(id))));
}
</script>

<template>
  <section
    class="card stack"
    :aria-label="t('common.attachments')"
    @dragover.prevent
    @drop.prevent="attach($event.dataTransfer?.files)"
  >
    <header class="row">
      <h2 class="grow">{{ t('common.attachments') }}</h2>
      <template v-if="issue.can.comment">
        <FileButton :busy="action.busy" @chosen="attach">{{ t('common.attachFiles') }}</FileButton>
      </template>
    </header>
    <FileLinks v-slot="{ file }" :files="issue.attachments">
      <NButton
        v-if="file.canRemove"
        size="tiny"
        quaternary
        :aria-label="t('issues.removeFile', { file: file.name })"
        @click="remove(file)"
        >{{ t('common.remove') }}</NButton
      >
    </FileLinks>
    <p v-if="!issue.attachments.length" class="muted">
      {{ t('common.none') }}{{ issue.can.comment ? ` ${t('common.canDropFilesHere')}` : '' }}
    </p>
    <ProblemNote :text="action.error" />
  </section>
</template>
