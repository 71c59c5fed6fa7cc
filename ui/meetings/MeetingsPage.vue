<script setup lang="ts">
import AgendaHeader from '../agenda/AgendaHeader.vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import SearchField from '../fields/SearchField.vue';
import FilterBar from '../filters/FilterBar.vue';
import NothingFits from '../filters/NothingFits.vue';
import { t } from '../locales/i18n';
import { whenAndWhere } from './words';

const [q, where] = [useQuery('q'), useQuery('where')];
const meetings = usePages(
  (cursor) =>
    answer(api.GET('/meetings', { params: { query: { cursor, q: q.value, where: where.value } } })),
  q,
  where,
);
</script>

<template>
  <div class="page narrow">
    <AgendaHeader :title="t('common.minutes')" />
    <SearchField v-model="q" :label="t('meetings.findTitlesPointsMinutes')" />
    <FilterBar list="meetings"><ExportButton list="meetings" :query="{ q, where }" /></FilterBar>
    <PagedList :pages="meetings">
      <template #default="{ items }">
        <ul class="stack">
          <li v-for="meeting in items" :key="meeting.id">
            <RouterLink :to="`/meetings/${meeting.id}`">{{ meeting.title }}</RouterLink>
            <p class="small muted">{{ whenAndWhere(meeting) }}</p>
          </li>
        </ul>
      </template>
      <template #empty>
        <NothingFits v-if="where" />
        <EmptyState
          v-else
          :title="q ? t('meetings.nothingWasFound') : t('meetings.noMinutesYet')"
          >{{ t('meetings.openEventAgendaChoose') }}</EmptyState
        >
      </template>
    </PagedList>
  </div>
</template>
