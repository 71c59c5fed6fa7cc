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
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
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
  const text = t('documents.mayWorkingNewVersion', { lockedBy: lockedBy?.name });
  if (
    can.change ||
    (await confirm({
      title: t('documents.breakTheLockQuestion'),
      text,
      confirm: t('documents.unlock'),
    }))
  )
    await act(() => api.DELETE('/documents/{id}/lock', byId(id)));
}

async function remove({ title, versions, holder }: Document) {
  const text = counted(versions.length, 'documents.goneGoodVersions', { title });
  if (
    !(await confirm({
      title: t('documents.deleteThisDocumentQuestion'),
      text,
      confirm: t('common.delete'),
      destructive: true,
    }))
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
          <template v-if="document.pass"
            >, {{ t('documents.addedInPass', { pass: document.pass }) }}</template
          >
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
          >{{ t('common.download') }}</NButton
        >
        <template v-if="document.can.change">
          <FileButton v-if="document.kind === 'file'" single @chosen="file = $event[0]">{{
            t('documents.uploadANewVersion')
          }}</FileButton>
          <NButton v-else size="small" @click="dialog = 'edit'">{{ t('common.edit') }}</NButton>
          <NButton size="small" @click="dialog = 'rename'">{{ t('common.rename') }}</NButton>
          <NButton
            v-if="!document.lockedBy"
            size="small"
            @click="act(() => api.PUT('/documents/{id}/lock', byId(id)))"
            >{{ t('documents.lock') }}</NButton
          >
        </template>
        <NButton v-if="document.can.unlock" size="small" @click="unlock(document)">{{
          t('documents.unlock')
        }}</NButton>
        <NButton v-if="document.can.delete" size="small" @click="remove(document)">{{
          t('common.delete')
        }}</NButton>
      </div>
      <ProblemNote :text="action.error" />
      <p v-if="document.lockedBy && document.lockedAt">
        <RichText message="documents.lockedSince"
          ><template #locked
            ><span class="tag status-suspended">{{
              t('documents.lockedBy', { name: document.lockedBy.name })
            }}</span></template
          ><template #time>{{ formatInstant(document.lockedAt) }}</template></RichText
        >
      </p>
      <div class="with-aside">
        <section class="card stack" :aria-label="t('common.preview')">
          <p v-if="version.number !== document.newest.number" class="quote">
            {{ t('documents.versionNotNewest', { number: version.number }) }}
          </p>
          <DocumentPreview
            :key="version.number"
            :document="document"
            :version="version"
            :text="text"
          />
        </section>
        <aside class="card stack" :aria-label="t('common.versions')">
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
        :title="t('common.rename')"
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
