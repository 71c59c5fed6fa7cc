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
import ExportButton from '../export/ExportButton.vue';
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import FilterBar from '../filters/FilterBar.vue';

const OUTCOMES = {
  taken: { label: t('intake.taken'), look: 'status-done' },
  ignored: { label: t('intake.ignored'), look: 'status-waiting' },
  refused: { label: t('intake.refused'), look: 'status-suspended' },
  failed: { label: t('common.failed'), look: 'status-failed' },
};
const CHOICES = [
  { value: '', label: t('intake.anyOutcome') },
  ...Object.entries(OUTCOMES).map(([value, { label }]) => ({ value, label })),
];

const props = defineProps<{ /** The list is read again when it changes. */ polls: number }>();
const emit = defineEmits<{ retried: [] }>();
const [q, outcome, action] = [useQuery('q'), useQuery('outcome'), useAction()];
const where = useQuery('where');
const mails = usePages(
  (cursor) => {
    const only = (outcome.value || undefined) as Api['ReceivedMail']['outcome'] | undefined;
    const query = { q: q.value || undefined, outcome: only, where: where.value, cursor, limit: 50 };
    return answer(api.GET('/received-mail', { params: { query } }));
  },
  q,
  outcome,
  where,
  () => props.polls,
);

const retry = (id: string) =>
  action.run(() =>
    answer(api.POST('/received-mail/{id}/retry', byId(id))).then(() => emit('retried')),
  );
</script>

<template>
  <section class="stack" :aria-label="t('intake.receivedMail')">
    <div class="row">
      <h2 class="grow">{{ t('intake.receivedMail') }}</h2>
      <SelectField v-model="outcome" :label="t('intake.outcome')" hide-label :options="CHOICES" />
      <SearchField v-model="q" :label="t('intake.findSenderSubject')" />
    </div>
    <ProblemNote :text="action.error" />
    <FilterBar list="received-mail"
      ><ExportButton list="received-mail" :query="{ q, where, outcome: outcome || undefined }"
    /></FilterBar>
    <PagedList :pages="mails">
      <template #default="{ items }">
        <table class="table of-texts">
          <thead>
            <tr>
              <th>{{ t('intake.whenAndFromWhom') }}</th>
              <th>{{ t('common.subject') }}</th>
              <th>{{ t('intake.whatBecameOfIt') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="mail in items" :key="mail.id">
              <td>
                <p>{{ mail.person?.name ?? mail.sender ?? t('common.nobody') }}</p>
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
                    mail.isAnswered ? t('intake.theSenderWasTold') : ''
                  }}</span>
                  <NButton
                    v-if="mail.canRetry"
                    size="tiny"
                    :aria-label="t('intake.tryAgainSubject', { subject: mail.subject })"
                    @click="retry(mail.id)"
                    >{{ t('common.tryAgain') }}</NButton
                  >
                </div>
                <p class="typed">{{ said(mail.reason) }}</p>
              </td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState v-if="q || outcome || where" :title="t('common.noMailFits')">{{
          t('intake.widenTheFilter')
        }}</EmptyState>
        <EmptyState v-else :title="t('common.nothingYet')">
          {{ t('intake.eachMailEspalierReads') }}
        </EmptyState>
      </template>
    </PagedList>
  </section>
</template>

<style scoped>
th:last-child {
  width: 46%;
}
</style>
