<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { counted } from '../common/format';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import BoardDialog from './BoardDialog.vue';
import BoardNoteDialog from './BoardNoteDialog.vue';
import MovableNote from './MovableNote.vue';
import { freePlace, onBoard, type Place } from './placing';

const { id } = defineProps<{ id: string }>();
const [router, action, confirm] = [useRouter(), useAction(), useConfirm()];
const board = useLoad(() => answer(api.GET('/boards/{id}', byId(id))));
onTopic(`board/${id}`, board.reload);

const surface = useTemplateRef('surface');
const editing = ref<{ note?: Api['BoardNote']; place: Place }>();
const isSharing = ref(false);

const add = (place?: Place) => {
  place ??= freePlace(board.data?.notes ?? [], surface.value?.clientWidth ?? 0);
  editing.value = { place: onBoard(place) };
};

function closed() {
  [editing.value, isSharing.value] = [undefined, false];
  void board.reload();
}

/** Moves take turns, so that the last one counts. */
let moving = Promise.resolve();
const move = (note: Api['BoardNote'], body: Place) =>
  (moving = moving.then(async () => {
    action.error = '';
    await answer(api.PATCH('/board-notes/{id}', { ...byId(note.id), body })).catch(
      (error: Error) => (action.error = error.message),
    );
    await board.reload();
  }));

async function remove({ name, notes }: Api['Board']) {
  const text = counted(notes.length, 'talk.notesGoneGood');
  if (
    !(await confirm({
      title: t('common.removeNameQuestion', { name }),
      text,
      confirm: t('common.remove'),
      destructive: true,
    }))
  )
    return;
  await action.run(async () => {
    await answer(api.DELETE('/boards/{id}', byId(id)));
    await router.push('/talk/boards');
  });
}
</script>

<template>
  <div class="page full">
    <LoadState v-slot="{ data }" :load="board">
      <div class="stack tight">
        <RouterLink class="small" to="/talk/boards">{{ t('common.boards') }}</RouterLink>
        <PageHeader :title="data.name">
          <NButton v-if="data.canManage" @click="isSharing = true">{{
            t('talk.nameAndSharing')
          }}</NButton>
          <NButton v-if="data.canManage" @click="remove(data)">{{
            t('common.removePrompt')
          }}</NButton>
          <NButton type="primary" @click="add()">{{ t('talk.newNote') }}</NButton>
        </PageHeader>
        <p class="small muted">
          {{ t('talk.doubleClickAddNote') }}
        </p>
      </div>
      <ProblemNote :text="action.error" />
      <div
        ref="surface"
        class="surface box"
        @dblclick.self="
          add({
            x: $event.offsetX + (surface?.scrollLeft ?? 0),
            y: $event.offsetY + (surface?.scrollTop ?? 0),
          })
        "
      >
        <MovableNote
          v-for="note in data.notes"
          :key="note.id"
          :note="note"
          :move="(to) => move(note, to)"
          @edit="editing = { note, place: note }"
        />
      </div>
      <BoardNoteDialog v-if="editing" v-bind="editing" :board="data" @closed="closed" />
      <BoardDialog v-if="isSharing" :board="data" @closed="closed" />
    </LoadState>
  </div>
</template>

<style scoped>
.surface {
  position: relative;
  flex: 1;
  min-height: 420px;
  overflow: auto;
  background: var(--raised);
  isolation: isolate;
}
</style>
