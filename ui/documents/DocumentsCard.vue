<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import PagedList from '../common/PagedList.vue';
import { apiAddress } from '../files/addresses';
import FileButton from '../files/FileButton.vue';
import UploadProgress from '../files/UploadProgress.vue';
import { dropped } from '../files/use-uploads';
import { t } from '../locales/i18n';
import type { Holder } from './addresses';
import DocumentRows from './DocumentRows.vue';
import TextDialog from './TextDialog.vue';
import { useDocuments } from './use-documents';

const { holder, projectId = undefined } = defineProps<{ holder: Holder; projectId?: string }>();
const { pages, canAdd, isHidden, uploads, upload } = useDocuments(holder, projectId);
const adding = ref<'text' | 'link'>();
</script>

<template>
  <section
    v-if="!isHidden"
    class="card stack"
    :aria-label="t('documents.documents')"
    @dragover.prevent
    @drop.prevent="canAdd && upload(dropped($event))"
  >
    <header class="row">
      <h2 class="title">{{ t('documents.documents') }}</h2>
      <RouterLink v-if="holder.taskId" :to="{ path: '/documents', query: holder }">{{
        t('documents.withSubTasks')
      }}</RouterLink>
      <a v-if="pages.data?.items[1]" :href="apiAddress('/documents/zip', holder)" download>{{
        t('documents.asZip')
      }}</a>
      <template v-if="canAdd">
        <FileButton :busy="uploads.action.busy" @chosen="upload">{{
          t('common.upload')
        }}</FileButton>
        <NButton size="small" @click="adding = 'text'">{{ t('documents.addAText') }}</NButton>
        <NButton size="small" @click="adding = 'link'">{{ t('documents.addALink') }}</NButton>
      </template>
    </header>
    <UploadProgress :uploads="uploads" />
    <PagedList :pages="pages">
      <template #default="{ items }"><DocumentRows :documents="items" /></template>
      <template #empty>
        <p class="muted">
          {{ t('common.noneYet') }}{{ canAdd ? ` ${t('common.canDropFilesHere')}` : '' }}
        </p>
      </template>
    </PagedList>
    <slot />
    <TextDialog
      v-if="adding"
      :kind="adding"
      :holder="holder"
      @saved="pages.reload"
      @closed="adding = undefined"
    />
  </section>
</template>

<style scoped>
.title {
  margin-right: auto;
}
</style>
