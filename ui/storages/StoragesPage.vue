<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import { counted } from '../common/format';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import SettingsHeader from '../settings/SettingsHeader.vue';
import { useSession } from '../session/store';
import NotFoundPage from '../shell/NotFoundPage.vue';
import StorageDialog from './StorageDialog.vue';

const [session, action, confirm] = [useSession(), useAction(), useConfirm()];
const load = useLoad(() => answer(api.GET('/storages')));
const editing = ref<{ storage?: Api['Storage'] }>();

async function remove({ id, name, links }: Api['Storage']) {
  const text = counted(links, 'storages.goesLinksTasks', { name });
  if (
    await confirm({
      title: t('storages.removeThisStorageQuestion'),
      text,
      confirm: t('common.remove'),
      destructive: true,
    })
  )
    await action.run(() => answer(api.DELETE('/storages/{id}', byId(id))).then(load.reload));
}
</script>

<template>
  <div v-if="session.me?.isAdmin" class="page narrow">
    <SettingsHeader :title="t('common.storages')">
      <NButton type="primary" @click="editing = {}">{{ t('storages.newStorage') }}</NButton>
    </SettingsHeader>
    <ProblemNote :text="action.error" />
    <LoadState v-slot="{ data }" :load="load">
      <article
        v-for="storage in data.items"
        :key="storage.id"
        class="card row"
        :aria-label="storage.name"
      >
        <div class="grow">
          <h2>{{ storage.name }}</h2>
          <p class="small muted">
            {{ storage.location }} ·
            {{ storage.isWritable ? t('storages.writable') : t('storages.readOnly') }} ·
            {{ counted(storage.links, 'storages.numberLinks') }}
          </p>
        </div>
        <NButton size="small" @click="editing = { storage }">{{ t('common.edit') }}</NButton>
        <NButton size="small" @click="remove(storage)">{{ t('common.remove') }}</NButton>
      </article>
      <EmptyState v-if="!data.items.length" :title="t('storages.noStorages')">
        {{ t('storages.allowFolderServerSubversion') }}
      </EmptyState>
    </LoadState>
    <StorageDialog
      v-if="editing"
      :storage="editing.storage"
      @saved="load.reload"
      @closed="editing = undefined"
    />
  </div>
  <NotFoundPage v-else />
</template>
