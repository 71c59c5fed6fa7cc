<script setup lang="ts">
/** Adds a text or a link to `holder`, or a version to `document`. */
import { reactive, ref } from 'vue';
import { LIMITS } from '../../engine/limits';
import { answer, api, ApiProblem, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { useLeaveGuard } from '../common/use-leave-guard';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import type { Holder } from './addresses';

const props = defineProps<{
  kind: 'text' | 'link';
  holder?: Holder;
  document?: Api['Document'];
  content?: string;
}>();
const emit = defineEmits<{ saved: []; closed: [] }>();
const form = reactive({ title: '', content: props.content ?? '', comment: '' });
const [opened, first] = [form.content, props.document?.newest.number];
const base = ref(first);
let isSaved = false;

const mayDiscard = useLeaveGuard(
  () => !isSaved && props.kind === 'text' && form.content !== opened,
  t('documents.yourTextIsntSaved'),
);
const close = async () => (await mayDiscard()) && emit('closed');

async function saveVersion(id: string, content: object) {
  try {
    const body = { ...content, comment: form.comment, base: base.value };
    await answer(api.POST('/documents/{id}/versions', { ...byId(id), body }));
  } catch (error) {
    // They have been told, and both versions are kept if they save again.
    if (error instanceof ApiProblem && error.problem.code === 'newer_version')
      base.value = (await answer(api.GET('/documents/{id}', byId(id)))).newest.number;
    throw error;
  }
}

async function save() {
  const url = form.content.trim().replace(/^(?![a-z][\w+-]*:(?!\d))/i, 'https://');
  const content = props.kind === 'text' ? { text: form.content } : { url };
  if (props.document) await saveVersion(props.document.id, content);
  else
    await answer(
      api.POST('/documents', { body: { ...props.holder, title: form.title, ...content } }),
    );
  isSaved = true;
  emit('saved');
}
</script>

<template>
  <DialogForm
    :title="document?.title ?? (kind === 'link' ? t('documents.newLink') : t('documents.newText'))"
    :confirm="t('common.save')"
    :send="save"
    @closed="close"
  >
    <TextField
      v-if="!document"
      v-model="form.title"
      :label="t('common.title')"
      :maxlength="LIMITS.nameCharacters"
      required
    />
    <TextField
      v-if="kind === 'text'"
      v-model="form.content"
      :label="t('common.text')"
      type="textarea"
      :rows="10"
      :hint="t('common.inMarkdown')"
    />
    <TextField
      v-else
      v-model="form.content"
      :label="t('common.address')"
      placeholder="https://"
      required
    />
    <TextField
      v-if="document"
      v-model="form.comment"
      :label="t('documents.whatHasChangedOptional')"
    />
    <RouterLink
      v-if="document && base !== first"
      :to="`/documents/${document.id}?version=${base}`"
      target="_blank"
      >{{ t('documents.openVersionNewTab', { base }) }}</RouterLink
    >
  </DialogForm>
</template>
