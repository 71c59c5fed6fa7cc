<script setup lang="ts">
import { onScopeDispose, ref } from 'vue';
import { sizeInWords } from '../../engine/files/names';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';
import UploadProgress from '../files/UploadProgress.vue';
import { useUploads } from '../files/use-uploads';
import { t } from '../locales/i18n';

const { document, file } = defineProps<{ document: Api['Document']; file: File }>();
const emit = defineEmits<{ saved: [] }>();
const [uploads, comment, unlocks] = [useUploads(), ref(''), ref(true)];
onScopeDispose(uploads.cancel);

async function save() {
  await uploads.send(file, `/documents/${document.id}/upload`, { comment: comment.value });
  if (document.lockedBy && unlocks.value)
    await answer(api.DELETE('/documents/{id}/lock', byId(document.id)));
  emit('saved');
}
</script>

<template>
  <DialogForm
    :title="t('documents.version', { number: document.newest.number + 1 })"
    :confirm="t('common.upload')"
    :send="save"
  >
    <p>{{ file.name }}, {{ sizeInWords(file.size) }}</p>
    <TextField v-model="comment" :label="t('documents.whatHasChangedOptional')" :maxlength="1000" />
    <CheckField v-if="document.lockedBy" v-model="unlocks" :label="t('documents.thenUnlockIt')" />
    <UploadProgress :uploads="uploads" />
  </DialogForm>
</template>
