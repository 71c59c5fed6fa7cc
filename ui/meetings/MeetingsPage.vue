<script setup lang="ts">
import AgendaHeader from '../agenda/AgendaHeader.vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import SearchField from '../fields/SearchField.vue';
import { whenAndWhere } from './words';

const q = useQuery('q');
const meetings = usePages(
  (cursor) => answer(api.GET('/meetings', { params: { query: { cursor, q: q.value } } })),
  q,
);
</script>

<template>
  <div class="page narrow">
    <AgendaHeader title="Minutes" />
    <SearchField v-model="q" label="Find in titles, points and minutes" />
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
        <EmptyState :title="q ? 'Nothing was found' : 'No minutes yet'"
          >Open an event in the agenda, and choose “Points and minutes”.</EmptyState
        >
      </template>
    </PagedList>
  </div>
</template>
