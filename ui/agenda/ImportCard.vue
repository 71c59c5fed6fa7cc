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
import { t } from '../locales/i18n';
import { said } from '../locales/said';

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
    counted(created, 'agenda.numberEventsAdded'),
    updated && counted(updated, 'agenda.numberChanged'),
    removed && counted(removed, 'agenda.numberCancelled'),
    unchanged && counted(unchanged, 'agenda.numberThereAlready'),
  ]
    .filter(Boolean)
    .join(', ');
</script>

<template>
  <section class="card stack" :aria-label="t('agenda.importAFile')">
    <h2>{{ t('agenda.importAFile') }}</h2>
    <p class="muted">
      {{ t('agenda.iCalendarFileIcsOutlook') }}
    </p>
    <CheckField v-model="isPrivate" :label="t('agenda.makeAllEventsPrivate')" />
    <div>
      <FileButton single :busy="action.busy" @chosen="action.run(() => send($event))">{{
        t('agenda.chooseAFile')
      }}</FileButton>
    </div>
    <ProblemNote :text="action.error" />
    <div v-if="result" class="stack tight" role="status">
      <p>
        {{ inWords(result) }}. <RouterLink to="/agenda">{{ t('agenda.openTheAgenda') }}</RouterLink>
      </p>
      <ShortList :lines="result.warnings.map(said)" />
    </div>
  </section>
</template>
