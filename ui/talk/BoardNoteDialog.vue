<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { t } from '../locales/i18n';
import NoteFields from './NoteFields.vue';
import type { Place } from './placing';

const { board, note, place } = defineProps<{
  board: Api['Board'];
  note?: Api['BoardNote'];
  place: Place;
}>();
const emit = defineEmits<{ closed: [] }>();
const action = useAction();
const draft = reactive({ text: note?.text ?? '', colour: note?.colour ?? 'yellow' });
let revision = note?.revision;

const present = () => board.notes.find(({ id }) => id === note?.id);

/** A note that somebody has removed meanwhile is put up again, so that nothing typed is lost. */
async function send() {
  if (!note || !present()) {
    const body = { ...draft, x: place.x, y: place.y };
    return answer(api.POST('/boards/{id}/notes', { ...byId(board.id), body }));
  }
  const body = draft.text === note.text ? { colour: draft.colour } : { ...draft, revision };
  return answer(api.PATCH('/board-notes/{id}', { ...byId(note.id), body })).catch((error) => {
    if (revision === present()?.revision) throw error;
    revision = present()?.revision;
    throw new Error(t('talk.saveAgainReplaceYours', { message: error.message }));
  });
}

const remove = (id: string) =>
  action.run(() => answer(api.DELETE('/board-notes/{id}', byId(id))).then(() => emit('closed')));
</script>

<template>
  <DialogForm
    :title="note ? t('talk.changeTheNote') : t('talk.newNote')"
    :confirm="note ? t('common.save') : t('common.add')"
    :send="send"
    @closed="emit('closed')"
  >
    <NoteFields v-model:text="draft.text" v-model:colour="draft.colour" focused />
    <div v-if="note">
      <NButton size="small" @click="remove(note.id)">{{ t('talk.removeTheNote') }}</NButton>
    </div>
    <ProblemNote :text="action.error" />
  </DialogForm>
</template>
