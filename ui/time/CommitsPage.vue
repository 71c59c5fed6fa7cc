<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref, shallowRef, useTemplateRef } from 'vue';
import { addDays, mondayOf } from '../../engine/calendar/days';
import { answer, api, fileBody } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { remembered } from '../common/remembered';
import { useAction } from '../common/use-action';
import DayField from '../fields/DayField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import { useSession } from '../session/store';
import SuggestionList from './SuggestionList.vue';
import TimeHeader from './TimeHeader.vue';

const SOURCES = [
  { value: 'text', label: t('time.pastedLog') },
  { value: 'file', label: t('time.file') },
  { value: 'feed', label: t('time.atomFeed') },
];

const lastFeed = remembered(`espalier.feed.${useSession().me?.id}`);
const [source, text, url] = [ref('text'), ref(''), ref(lastFeed.get())];
const from = ref<string | null>(addDays(mondayOf(useHabits().today()), -7));
const to = ref<string | null>(null);
const picker = useTemplateRef('picker');
const found = shallowRef<Api['CommitSuggestions']>();
const action = useAction();

async function read(author?: string) {
  found.value = undefined;
  const query = { from: from.value ?? undefined, to: to.value ?? undefined, author };
  if (source.value === 'feed') {
    const body = { ...query, url: url.value };
    found.value = await answer(api.POST('/work-suggestions/feed', { body }));
    lastFeed.set(url.value);
  } else {
    const log = fileBody(picker.value?.files?.[0] ?? text.value);
    found.value = await answer(api.POST('/work-suggestions/log', { params: { query }, ...log }));
  }
}
</script>

<template>
  <div class="page">
    <TimeHeader :title="t('time.timeFromCommits')" />
    <form class="stack" @submit.prevent="action.run(read)">
      <div class="fields">
        <SelectField v-model="source" :label="t('time.source')" :options="SOURCES" />
        <DayField v-model="from" :label="t('common.from')" />
        <DayField v-model="to" :label="t('common.to')" />
      </div>
      <TextField
        v-if="source === 'text'"
        v-model="text"
        class="log"
        :label="t('time.outputGitLogSvn')"
        type="textarea"
        :rows="5"
        required
        :hint="t('time.tasksCodeMessagePicks')"
      />
      <label v-else-if="source === 'file'" class="stack tight">
        <span class="small muted">{{ t('time.outputGitLogSvnLog') }}</span>
        <input ref="picker" type="file" required />
      </label>
      <TextField
        v-else
        v-model="url"
        :label="t('time.addressOfTheFeed')"
        required
        :hint="t('time.administratorMustAllowedHost')"
      />
      <div>
        <NButton attr-type="submit" :loading="action.busy">{{ t('time.suggestWork') }}</NButton>
      </div>
    </form>
    <ProblemNote :text="action.error" />
    <section v-if="found" class="card stack" :aria-label="t('time.suggestions')">
      <SelectField
        v-if="found.authors.length > 1"
        :label="t('time.whichAuthorAreYouQuestion')"
        :options="found.authors.map((value) => ({ value, label: value }))"
        :model-value="found.author ?? ''"
        @update:model-value="(author) => action.run(() => read(author))"
      />
      <SuggestionList v-if="found.items.length" :items="found.items" />
      <EmptyState
        v-else-if="found.author || !found.authors.length"
        :title="t('time.nothingInThisPeriod')"
      >
        {{ counted(found.count, 'time.entriesOnOtherDays') }}
      </EmptyState>
    </section>
  </div>
</template>

<style scoped>
.log :deep(.n-input) {
  font: 12px monospace;
}
</style>
