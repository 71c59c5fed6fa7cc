<script setup lang="ts">
import { NButton } from 'naive-ui';
import { useTemplateRef } from 'vue';
import { api, byId } from '../../api/client';
import type { Api } from '../../api/types';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { useConfirm } from '../../common/use-confirm';
import { attachFiles } from '../attach-files';
import { useIssues } from '../store';
import FileLinks from './FileLinks.vue';

const { issue } = defineProps<{ issue: Api['IssueDetail'] }>();
const [store, action, confirm] = [useIssues(), useAction(), useConfirm()];
const input = useTemplateRef('input');

function attach(given?: FileList | null) {
  const files = issue.can.comment ? [...(given ?? [])] : [];
  if (input.value) input.value.value = '';
  return action.run(() => attachFiles(issue.id, files));
}

async function remove({ id, name }: Api['Attachment']) {
  const text = `“${name}” is gone for good.`;
  const question = { title: 'Remove this file?', text, confirm: 'Remove', destructive: true };
  if (!(await confirm(question))) return;
  await action.run(() => store.send(api.DELETE('/issue-attachments/{id}', byId(id))));
}
</script>

<template>
  <section
    class="card stack"
    aria-label="Attachments"
    @dragover.prevent
    @drop.prevent="attach($event.dataTransfer?.files)"
  >
    <header class="row">
      <h2 class="grow">Attachments</h2>
      <template v-if="issue.can.comment">
        <NButton size="small" :loading="action.busy" @click="input?.click()">Attach files</NButton>
        <input ref="input" type="file" multiple hidden @change="attach(input?.files)" />
      </template>
    </header>
    <FileLinks v-slot="{ file }" :files="issue.attachments">
      <NButton
        v-if="file.canRemove"
        size="tiny"
        quaternary
        :aria-label="`Remove ${file.name}`"
        @click="remove(file)"
        >Remove</NButton
      >
    </FileLinks>
    <p v-if="!issue.attachments.length" class="muted">
      None.{{ issue.can.comment ? ' You can drop files here.' : '' }}
    </p>
    <ProblemNote :text="action.error" />
  </section>
</template>
