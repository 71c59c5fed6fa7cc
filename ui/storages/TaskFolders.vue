<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import LinkDialog from './LinkDialog.vue';
import { linkName } from './names';

const { task } = defineProps<{ task: Api['TaskDetail'] }>();
const mayLink = task.can.edit && useSession().can('storage.link');
const links = useLoad(() => answer(api.GET('/tasks/{id}/storage-links', byId(task.id))));
const storages = useLoad(async () => (mayLink ? (await answer(api.GET('/storages'))).items : []));
const isLinking = ref(false);
</script>

<template>
  <ProblemNote :text="links.error" />
  <section v-if="links.data?.items.length || storages.data?.length" class="stack tight">
    <header class="row">
      <h3 class="grow">{{ t('storages.linkedFolders') }}</h3>
      <NButton v-if="storages.data?.length" size="small" @click="isLinking = true">{{
        t('storages.linkAFolder')
      }}</NButton>
    </header>
    <ul>
      <li v-for="link in links.data?.items" :key="link.id">
        <RouterLink :to="`/folders/${link.id}`">{{ linkName(link) }}</RouterLink>
      </li>
    </ul>
    <LinkDialog
      v-if="isLinking"
      :task-id="task.id"
      :storages="storages.data ?? []"
      @saved="links.reload"
      @closed="isLinking = false"
    />
  </section>
</template>
