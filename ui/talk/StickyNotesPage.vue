<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref, useTemplateRef } from 'vue';
import type { Colour } from '../../engine/talk/paper';
import { answer, api } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import EmptyState from '../common/EmptyState.vue';
import { t } from '../locales/i18n';
import PeoplePicker from '../people/PeoplePicker.vue';
import { useSession } from '../session/store';
import NoteFields from './NoteFields.vue';
import StickyNotes from './StickyNotes.vue';
import TalkHeader from './TalkHeader.vue';
import { useLeftOut } from './use-left-out';

type Draft = { to: string[]; text: string; colour: Colour };

const [session, sayLeftOut] = [useSession(), useLeftOut()];
const notes = useTemplateRef('notes');
const draft = ref<Draft>();

async function send({ to, ...note }: Draft) {
  const body = { ...note, to: to.length ? to : [session.me?.id ?? ''] };
  sayLeftOut(await answer(api.POST('/sticky-notes', { body })));
  await notes.value?.reload();
}
</script>

<template>
  <div class="page narrow">
    <TalkHeader :title="t('talk.stickyNotes')">
      <NButton type="primary" @click="draft = { to: [], text: '', colour: 'yellow' }">{{
        t('talk.newStickyNote')
      }}</NButton>
    </TalkHeader>
    <StickyNotes ref="notes" :limit="50">
      <template #empty>
        <EmptyState :title="t('talk.noStickyNotes')">
          {{ t('talk.stickyNoteStaysTop') }}
        </EmptyState>
      </template>
    </StickyNotes>
    <DialogForm
      v-if="draft"
      :title="t('talk.newStickyNote')"
      :confirm="draft.to.length ? t('common.send') : t('talk.keepForMyself')"
      :send="send.bind(null, draft)"
      @closed="draft = undefined"
    >
      <NoteFields v-model:text="draft.text" v-model:colour="draft.colour" focused />
      <PeoplePicker v-model="draft.to" :label="t('common.to')" view="people" show-label />
    </DialogForm>
  </div>
</template>
