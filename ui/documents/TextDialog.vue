<script setup lang="ts">
/** Adds a text or a link to `holder`, or a version to `document`. */
import { reactive } from 'vue';
import { LIMITS } from '../../engine/limits';
import { answer, api, ApiProblem, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import TextField from '../fields/TextField.vue';
import type { Holder } from './addresses';

const props = defineProps<{
  kind: 'text' | 'link';
  holder?: Holder;
  document?: Api['Document'];
  content?: string;
}>();
const emit = defineEmits<{ saved: [] }>();
const form = reactive({ title: '', content: props.content ?? '', comment: '' });
let base = props.document?.newest.number;

async function saveVersion(id: string, content: object) {
  try {
    const body = { ...content, comment: form.comment, base };
    await answer(api.POST('/documents/{id}/versions', { ...byId(id), body }));
  } catch (error) {
    // They have been told, and both versions are kept if they save again.
    if (error instanceof ApiProblem && error.problem.code === 'newer_version') base = undefined;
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
  emit('saved');
}
</script>

<template>
  <DialogForm :title="document?.title ?? `New ${kind}`" confirm="Save" :send="save">
    <TextField
      v-if="!document"
      v-model="form.title"
      label="Title"
      :maxlength="LIMITS.nameCharacters"
      required
    />
    <TextField
      v-if="kind === 'text'"
      v-model="form.content"
      label="Text"
      type="textarea"
      :rows="10"
      hint="In Markdown."
    />
    <TextField v-else v-model="form.content" label="Address" placeholder="https://" required />
    <TextField v-if="document" v-model="form.comment" label="What has changed (optional)" />
  </DialogForm>
</template>
