<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { sizeInWords } from '../../engine/files/names';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant, formatNumber } from '../common/format';
import LoadState from '../common/LoadState.vue';
import NameDialog from '../common/NameDialog.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import { apiAddress } from '../files/addresses';
import FileButton from '../files/FileButton.vue';
import UploadProgress from '../files/UploadProgress.vue';
import { dropped, useUploads } from '../files/use-uploads';
import { t } from '../locales/i18n';
import FolderTrail from './FolderTrail.vue';
import { joined, linkName } from './names';

const { id } = defineProps<{ id: string }>();
const [router, action, confirm, uploads] = [useRouter(), useAction(), useConfirm(), useUploads()];
const [path, isNaming] = [useQuery('path'), ref(false)];
const link = useLoad(() => answer(api.GET('/storage-links/{id}', byId(id))));
const listing = useLoad(async () => {
  const query = { path: path.value };
  return {
    ...query,
    ...(await answer(api.GET('/storage-links/{id}/entries', { params: { path: { id }, query } }))),
  };
}, path);
const canWrite = computed(() => link.data?.can.write);
const at = (name: string) => ({ path: joined(listing.data?.path ?? '', name) });

function upload(files: File[]) {
  const { path: into, items = [] } = listing.data ?? {};
  return uploads.each(files, async (file) => {
    const replace = items.some(({ name, isFolder }) => name === file.name && !isFolder);
    const text = t('storages.folderAlreadyKeepsNo', { file: file.name });
    if (
      replace &&
      !(await confirm({
        title: t('storages.replaceTheFileQuestion'),
        text,
        confirm: t('common.replace'),
        destructive: true,
      }))
    )
      return;
    await uploads.send(file, `/storage-links/${id}/upload`, { path: into, replace });
    await listing.reload();
  });
}

const makeFolder = (name: string) =>
  answer(api.POST('/storage-links/{id}/folders', { ...byId(id), body: at(name) })).then(
    listing.reload,
  );

const unpack = (name: string) =>
  action.run(() =>
    answer(api.POST('/storage-links/{id}/unpack', { ...byId(id), body: at(name) })).then(
      listing.reload,
    ),
  );

async function unlink({ task }: Api['StorageLink']) {
  const text = t('storages.noLongerShowsIt', { task: task.name });
  if (
    !(await confirm({
      title: t('storages.unlinkThisFolderQuestion'),
      text,
      confirm: t('storages.unlink'),
    }))
  )
    return;
  await action.run(async () => {
    await answer(api.DELETE('/storage-links/{id}', byId(id)));
    await router.replace(`/tasks/${task.id}`);
  });
}
</script>

<template>
  <div class="page" @dragover.prevent @drop.prevent="canWrite && upload(dropped($event))">
    <LoadState v-slot="{ data }" :load="link">
      <div class="stack tight">
        <div class="small">
          <RouterLink :to="`/tasks/${data.task.id}`">{{ data.task.name }}</RouterLink>
        </div>
        <PageHeader :title="linkName(data)">
          <template #beside
            ><span v-if="!canWrite" class="tag">{{ t('storages.readOnly') }}</span></template
          >
          <template v-if="canWrite">
            <FileButton :busy="uploads.action.busy" @chosen="upload">{{
              t('common.upload')
            }}</FileButton>
            <NButton size="small" @click="isNaming = true">{{ t('storages.newFolder') }}</NButton>
          </template>
          <NButton v-if="data.can.unlink" size="small" @click="unlink(data)">{{
            t('storages.unlink')
          }}</NButton>
        </PageHeader>
      </div>
      <FolderTrail v-if="path" v-model="path" :top="linkName(data)" />
      <UploadProgress :uploads="uploads" />
      <ProblemNote :text="action.error" />
      <LoadState v-slot="{ data: { items, isCut } }" :load="listing">
        <table v-if="items.length" class="table">
          <thead>
            <tr>
              <th>{{ t('common.name') }}</th>
              <th>{{ t('storages.size') }}</th>
              <th class="wide-only">{{ t('common.changed') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ name, isFolder, size, changedAt } in items" :key="name">
              <td>
                <div class="row">
                  <RouterLink v-if="isFolder" :to="{ query: at(name) }"
                    ><strong>{{ name }}/</strong></RouterLink
                  >
                  <a v-else :href="apiAddress(`/storage-links/${id}/file`, at(name))" download>{{
                    name
                  }}</a>
                  <NButton
                    v-if="canWrite && !isFolder && /\.zip$/i.test(name)"
                    size="tiny"
                    :disabled="action.busy"
                    :aria-label="t('storages.unpackName', { name })"
                    @click="unpack(name)"
                    >{{ t('storages.unpack') }}</NButton
                  >
                </div>
              </td>
              <td class="tight">{{ size === null ? '' : sizeInWords(size) }}</td>
              <td class="tight wide-only">{{ changedAt && formatInstant(changedAt) }}</td>
            </tr>
          </tbody>
        </table>
        <EmptyState v-else :title="t('storages.thisFolderIsEmpty')">{{
          canWrite ? t('common.canDropFilesHere') : ''
        }}</EmptyState>
        <p v-if="isCut" class="muted">
          {{ t('storages.onlyEntriesShown', { number: formatNumber(items.length) }) }}
        </p>
      </LoadState>
    </LoadState>
    <NameDialog
      v-if="isNaming"
      :title="t('storages.newFolder')"
      :save="makeFolder"
      @closed="isNaming = false"
    />
  </div>
</template>

<style scoped>
td a {
  overflow-wrap: anywhere;
}
</style>
