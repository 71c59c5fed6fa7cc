<script setup lang="ts">
import { NButton } from 'naive-ui';
import { defineAsyncComponent } from 'vue';
import { answer, api, byId } from '../api/client';
import { formatInstant } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { usePages } from '../common/use-pages';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import NotePaper from './NotePaper.vue';

const MarkdownText = defineAsyncComponent(() => import('../common/MarkdownText.vue'));

const { limit } = defineProps<{ limit: number }>();
const action = useAction();
const notes = usePages((cursor) =>
  answer(api.GET('/sticky-notes', { params: { query: { cursor, limit } } })),
);
onTopic('sticky-notes', notes.reload);
defineExpose({ reload: notes.reload });

const takeDown = (id: string) =>
  action.run(() => answer(api.DELETE('/sticky-notes/{id}', byId(id))).then(notes.reload));
</script>

<template>
  <section v-if="notes.data?.items.length" class="stack" :aria-label="t('shell.stickyNotes')">
    <div class="notes">
      <NotePaper v-for="note in notes.data.items" :key="note.id" :colour="note.colour">
        <MarkdownText :text="note.text" />
        <footer class="row small">
          <span class="grow">{{ note.sender?.name }} · {{ formatInstant(note.at) }}</span>
          <NButton size="tiny" quaternary @click="takeDown(note.id)">{{
            t('shell.takeDown')
          }}</NButton>
        </footer>
      </NotePaper>
    </div>
    <div v-if="notes.data.next">
      <NButton size="small" @click="notes.more()">{{ t('common.showMore') }}</NButton>
    </div>
  </section>
  <slot v-else-if="notes.data" name="empty" />
  <ProblemNote :text="action.error || notes.error" />
</template>

<style scoped>
.notes {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  gap: var(--space-3);
  align-items: start;
}
</style>
