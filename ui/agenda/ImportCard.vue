<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import { answer, api, fileBody } from '../api/client';
import type { Api } from '../api/types';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import ShortList from '../common/ShortList.vue';
import { useAction } from '../common/use-action';
import CheckField from '../fields/CheckField.vue';
import FileButton from '../files/FileButton.vue';

const action = useAction();
const isPrivate = ref(false);
const result = shallowRef<Api['ImportedEvents']>();

async function send([file]: File[]) {
  result.value = undefined;
  const params = { query: { private: String(isPrivate.value) } };
  if (file) result.value = await answer(api.POST('/agenda/import', { params, ...fileBody(file) }));
}

const inWords = ({ created, updated, unchanged, removed }: Api['ImportedEvents']) =>
  [
    `${counted(created, 'event')} added`,
    updated && `${updated} changed`,
    removed && `${removed} cancelled`,
    unchanged && `${unchanged} there already`,
  ]
    .filter(Boolean)
    .join(', ');
</script>

<template>
  <section class="card stack" aria-label="Import a file">
    <h2>Import a file</h2>
    <p class="muted">
      An iCalendar file (.ics), as Outlook, Google, Apple and Thunderbird export it. Importing it
      again makes no duplicates.
    </p>
    <CheckField v-model="isPrivate" label="Make all its events private" />
    <div>
      <FileButton single :busy="action.busy" @chosen="action.run(() => send($event))"
        >Choose a file…</FileButton
      >
    </div>
    <ProblemNote :text="action.error" />
    <div v-if="result" class="stack tight" role="status">
      <p>{{ inWords(result) }}. <RouterLink to="/agenda">Open the agenda</RouterLink></p>
      <ShortList :lines="result.warnings" />
    </div>
  </section>
</template>
