<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref, useTemplateRef } from 'vue';
import type { Colour } from '../../engine/talk/paper';
import { answer, api } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import EmptyState from '../common/EmptyState.vue';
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
    <TalkHeader title="Sticky notes">
      <NButton type="primary" @click="draft = { to: [], text: '', colour: 'yellow' }"
        >New sticky note</NButton
      >
    </TalkHeader>
    <StickyNotes ref="notes" :limit="50">
      <template #empty>
        <EmptyState title="No sticky notes">
          A sticky note stays at the top of its recipient’s My steps until they take it down.
        </EmptyState>
      </template>
    </StickyNotes>
    <DialogForm
      v-if="draft"
      title="New sticky note"
      :confirm="draft.to.length ? 'Send' : 'Keep for myself'"
      :send="send.bind(null, draft)"
      @closed="draft = undefined"
    >
      <NoteFields v-model:text="draft.text" v-model:colour="draft.colour" focused />
      <PeoplePicker v-model="draft.to" label="To" view="people" show-label />
    </DialogForm>
  </div>
</template>
