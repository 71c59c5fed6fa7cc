<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';

const OUTCOMES = {
  taken: { label: 'Taken', look: 'status-done' },
  ignored: { label: 'Ignored', look: 'status-waiting' },
  refused: { label: 'Refused', look: 'status-suspended' },
  failed: { label: 'Failed', look: 'status-failed' },
};
const CHOICES = [
  { value: '', label: 'Any outcome' },
  ...Object.entries(OUTCOMES).map(([value, { label }]) => ({ value, label })),
];

const props = defineProps<{ /** The list is read again when it changes. */ polls: number }>();
const emit = defineEmits<{ retried: [] }>();
const [q, outcome, action] = [useQuery('q'), useQuery('outcome'), useAction()];
const mails = usePages(
  (cursor) => {
    const only = (outcome.value || undefined) as Api['ReceivedMail']['outcome'] | undefined;
    const query = { q: q.value || undefined, outcome: only, cursor, limit: 50 };
    return answer(api.GET('/received-mail', { params: { query } }));
  },
  q,
  outcome,
  () => props.polls,
);

const retry = (id: string) =>
  action.run(() =>
    answer(api.POST('/received-mail/{id}/retry', byId(id))).then(() => emit('retried')),
  );
</script>

<template>
  <section class="stack" aria-label="Received mail">
    <div class="row">
      <h2 class="grow">Received mail</h2>
      <SelectField v-model="outcome" label="Outcome" hide-label :options="CHOICES" />
      <SearchField v-model="q" label="Find a sender or subject" />
    </div>
    <ProblemNote :text="action.error" />
    <PagedList :pages="mails">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>When and from whom</th>
              <th>Subject</th>
              <th>What became of it</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="mail in items" :key="mail.id">
              <td>
                <p>{{ mail.person?.name ?? mail.sender ?? 'Nobody' }}</p>
                <p v-if="mail.person" class="small muted">{{ mail.sender }}</p>
                <p class="small muted">{{ formatInstant(mail.at) }}</p>
              </td>
              <td>{{ mail.subject }}</td>
              <td>
                <div class="row">
                  <span class="tag" :class="OUTCOMES[mail.outcome].look">{{
                    OUTCOMES[mail.outcome].label
                  }}</span>
                  <RouterLink v-if="mail.task" :to="`/tasks/${mail.task.id}`">{{
                    mail.task.name
                  }}</RouterLink>
                  <span class="grow small muted">{{
                    mail.isAnswered ? 'The sender was told:' : ''
                  }}</span>
                  <NButton
                    v-if="mail.canRetry"
                    size="tiny"
                    :aria-label="`Try again: ${mail.subject}`"
                    @click="retry(mail.id)"
                    >Try again</NButton
                  >
                </div>
                <p class="typed">{{ mail.reason }}</p>
              </td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState v-if="q || outcome" title="No mail fits">Widen the filter.</EmptyState>
        <EmptyState v-else title="Nothing yet">
          Each mail that Espalier reads is listed here for 90 days, with what became of it.
        </EmptyState>
      </template>
    </PagedList>
  </section>
</template>

<style scoped>
table {
  table-layout: fixed;
}
th:last-child {
  width: 46%;
}
td {
  vertical-align: top;
  overflow-wrap: anywhere;
}
</style>
