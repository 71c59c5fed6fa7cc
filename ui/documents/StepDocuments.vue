<script setup lang="ts">
import type { Api } from '../api/types';
import PagedList from '../common/PagedList.vue';
import FileButton from '../files/FileButton.vue';
import UploadProgress from '../files/UploadProgress.vue';
import { t } from '../locales/i18n';
import DocumentRows from './DocumentRows.vue';
import { useDocuments } from './use-documents';

const { step } = defineProps<{ step: Api['Step'] }>();
const { pages, uploads, upload } = useDocuments(
  { stepId: step.id },
  step.projectId,
  () => step.hasDocuments,
);
</script>

<template>
  <PagedList v-if="pages.data?.items.length || pages.error" v-slot="{ items }" :pages="pages">
    <DocumentRows :documents="items" show-holder />
  </PagedList>
  <UploadProgress :uploads="uploads" />
  <div>
    <FileButton :busy="uploads.action.busy" @chosen="upload">{{
      t('documents.attach')
    }}</FileButton>
  </div>
</template>
