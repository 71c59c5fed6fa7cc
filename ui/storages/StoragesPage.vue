<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import { counted } from '../common/format';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { useSession } from '../session/store';
import NotFoundPage from '../shell/NotFoundPage.vue';
import StorageDialog from './StorageDialog.vue';

const [session, action, confirm] = [useSession(), useAction(), useConfirm()];
const load = useLoad(() => answer(api.GET('/storages')));
const editing = ref<{ storage?: Api['Storage'] }>();

async function remove({ id, name, links }: Api['Storage']) {
  const text = `“${name}” goes, with ${counted(links, 'link')} from tasks. Its files stay where they are.`;
  if (await confirm({ title: 'Remove this storage?', text, confirm: 'Remove', destructive: true }))
    await action.run(() => answer(api.DELETE('/storages/{id}', byId(id))).then(load.reload));
}
</script>

<template>
  <div v-if="session.me?.isAdmin" class="page narrow">
    <PageHeader title="Storages">
      <NButton type="primary" @click="editing = {}">New storage</NButton>
    </PageHeader>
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
            {{ storage.location }} · {{ storage.isWritable ? 'Writable' : 'Read-only' }} ·
            {{ counted(storage.links, 'link') }}
          </p>
        </div>
        <NButton size="small" @click="editing = { storage }">Edit</NButton>
        <NButton size="small" @click="remove(storage)">Remove</NButton>
      </article>
      <EmptyState v-if="!data.items.length" title="No storages">
        Allow a folder on the server or a Subversion repository, and its folders can be linked to
        tasks.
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
