<script setup lang="ts">
import { NButton } from 'naive-ui';
import { onScopeDispose, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { counted, formatInstant } from '../common/format';
import LoadState from '../common/LoadState.vue';
import NameDialog from '../common/NameDialog.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import FileButton from '../files/FileButton.vue';
import { onProjectChange } from '../live/store';
import { holderPage, versionAddress } from './addresses';
import DocumentPreview from './DocumentPreview.vue';
import DocumentVersions from './DocumentVersions.vue';
import TextDialog from './TextDialog.vue';
import UploadDialog from './UploadDialog.vue';

type Document = Api['DocumentDetail'];
const READING_MS = 3_000;

const { id } = defineProps<{ id: string }>();
const [router, action, confirm, asked] = [
  useRouter(),
  useAction(),
  useConfirm(),
  useQuery('version'),
];
const [dialog, file] = [ref<'edit' | 'rename'>(), shallowRef<File>()];

const load = useLoad(async () => {
  const document = await answer(api.GET('/documents/{id}', byId(id)));
  const version =
    document.versions.find(({ number }) => number === Number(asked.value)) ?? document.newest;
  const params = { path: { id, version: version.number } };
  const hasText =
    document.kind === 'text' || (version.reading === 'read' && version.type !== 'application/pdf');
  const { text } = hasText
    ? await answer(api.GET('/documents/{id}/versions/{version}/text', { params }))
    : { text: '' };
  return { document, version, text };
}, asked);
onProjectChange(load.reload, () => load.data?.document.projectId ?? []);
const timer = setInterval(
  () => load.data?.version.reading === 'waiting' && load.reload(),
  READING_MS,
);
onScopeDispose(() => clearInterval(timer));

function showNewest() {
  asked.value = '';
  return load.reload();
}

const act = (call: () => Parameters<typeof answer>[0]) =>
  action.run(() => answer(call()).finally(showNewest));
const restore = (number: number) =>
  act(() => api.POST('/documents/{id}/versions', { ...byId(id), body: { restore: number } }));
const rename = (title: string) =>
  answer(api.PATCH('/documents/{id}', { ...byId(id), body: { title } })).then(load.reload);

async function unlock({ can, lockedBy }: Document) {
  const text = `${lockedBy?.name} may be working on a new version.`;
  if (can.change || (await confirm({ title: 'Break the lock?', text, confirm: 'Unlock' })))
    await act(() => api.DELETE('/documents/{id}/lock', byId(id)));
}

async function remove({ title, versions, holder }: Document) {
  const text = `“${title}” is gone for good, with ${counted(versions.length, 'version')}.`;
  if (
    !(await confirm({ title: 'Delete this document?', text, confirm: 'Delete', destructive: true }))
  )
    return;
  await action.run(async () => {
    await answer(api.DELETE('/documents/{id}', byId(id)));
    await router.replace(holder.isReadable ? holderPage(holder) : '/steps');
  });
}
</script>

<template>
  <div class="page">
    <LoadState v-slot="{ data: { document, version, text } }" :load="load">
      <div class="stack tight">
        <div class="small muted">
          <RouterLink v-if="document.holder.isReadable" :to="holderPage(document.holder)">{{
            document.holder.name
          }}</RouterLink>
          <template v-else>{{ document.holder.name }}</template>
          <template v-if="document.pass">, added in pass {{ document.pass }}</template>
        </div>
        <PageHeader :title="document.title" />
      </div>
      <div class="row">
        <NButton
          v-if="document.kind !== 'link'"
          size="small"
          type="primary"
          tag="a"
          :href="versionAddress(id, version.number)"
          download
          >Download</NButton
        >
        <template v-if="document.can.change">
          <FileButton v-if="document.kind === 'file'" single @chosen="file = $event[0]"
            >Upload a new version</FileButton
          >
          <NButton v-else size="small" @click="dialog = 'edit'">Edit</NButton>
          <NButton size="small" @click="dialog = 'rename'">Rename</NButton>
          <NButton
            v-if="!document.lockedBy"
            size="small"
            @click="act(() => api.PUT('/documents/{id}/lock', byId(id)))"
            >Lock</NButton
          >
        </template>
        <NButton v-if="document.can.unlock" size="small" @click="unlock(document)">Unlock</NButton>
        <NButton v-if="document.can.delete" size="small" @click="remove(document)">Delete</NButton>
      </div>
      <ProblemNote :text="action.error" />
      <p v-if="document.lockedBy && document.lockedAt">
        <span class="tag status-suspended">Locked by {{ document.lockedBy.name }}</span>
        since {{ formatInstant(document.lockedAt) }}. Nobody else can change it.
      </p>
      <div class="with-aside">
        <section class="card stack" aria-label="Preview">
          <p v-if="version.number !== document.newest.number" class="quote">
            This is version {{ version.number }}, not the newest.
          </p>
          <DocumentPreview
            :key="version.number"
            :document="document"
            :version="version"
            :text="text"
          />
        </section>
        <aside class="card stack" aria-label="Versions">
          <DocumentVersions :document="document" :shown="version.number" @restore="restore" />
        </aside>
      </div>
      <TextDialog
        v-if="dialog === 'edit' && document.kind !== 'file'"
        :kind="document.kind"
        :document="document"
        :content="version.url ?? text"
        @saved="showNewest"
        @closed="dialog = undefined"
      />
      <NameDialog
        v-if="dialog === 'rename'"
        title="Rename"
        :name="document.title"
        :save="rename"
        @closed="dialog = undefined"
      />
      <UploadDialog
        v-if="file"
        :document="document"
        :file="file"
        @saved="showNewest"
        @closed="file = undefined"
      />
    </LoadState>
  </div>
</template>
