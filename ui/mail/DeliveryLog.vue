<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, onBeforeUnmount } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import { counted, formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';
import { KINDS, optionsOf, STATUSES } from './words';

const REFRESH_MS = 3_000;
const COLOURS = {
  ...{ queued: 'active', sending: 'active', sent: 'done' },
  ...{ failed: 'failed', kept: 'suspended', dropped: 'waiting' },
};

defineProps<{ hasServer: boolean }>();
const [action, message] = [useAction(), useMessage()];
const [status, kind, q] = [useQuery('status'), useQuery('kind'), useQuery('q')];
const filter = computed(() => ({
  status: (status.value || undefined) as Api['LoggedMail']['status'] | undefined,
  kind: (kind.value || undefined) as Api['LoggedMail']['kind'] | undefined,
  q: q.value || undefined,
}));
const mails = usePages((cursor) => {
  const query = { ...filter.value, cursor, limit: 50 };
  return answer(api.GET('/mail-log', { params: { query } }));
}, filter);
defineExpose({ reload: mails.reload });

const isUnderWay = () => mails.data?.items.some((mail) => COLOURS[mail.status] === 'active');
const refreshing = setInterval(
  () => !document.hidden && isUnderWay() && mails.reload(),
  REFRESH_MS,
);
onBeforeUnmount(() => clearInterval(refreshing));

const retry = (id?: string) =>
  action.run(async () => {
    const call = id ? api.POST('/mail-log/{id}/retry', byId(id)) : api.POST('/mail-log/retry');
    const { count } = await answer(call).finally(mails.reload);
    message.info(count ? `Trying ${counted(count, 'mail')} now.` : 'No mail is left to try.');
  });
</script>

<template>
  <section class="card stack" aria-label="Delivery log">
    <div class="row">
      <h2 class="grow">Delivery log</h2>
      <NButton v-if="hasServer" size="small" :disabled="action.busy" @click="retry()">
        Retry all that wait or failed
      </NButton>
    </div>
    <div class="fields">
      <SearchField v-model="q" label="Find a recipient or subject" />
      <SelectField
        v-model="status"
        label="Status"
        hide-label
        :options="optionsOf<string>({ '': 'Any status', ...STATUSES })"
      />
      <SelectField
        v-model="kind"
        label="Kind"
        hide-label
        :options="optionsOf<string>({ '': 'Any kind', ...KINDS })"
      />
    </div>
    <ProblemNote :text="action.error" />
    <PagedList :pages="mails">
      <template #default="{ items }">
        <ul>
          <li v-for="mail in items" :key="mail.id" class="row top">
            <div class="grow">
              <p :title="mail.messageId ?? undefined">{{ mail.subject || KINDS[mail.kind] }}</p>
              <p class="small muted">
                {{ KINDS[mail.kind] }} to {{ mail.recipients || 'somebody' }} ·
                {{ formatInstant(mail.sentAt ?? mail.createdAt) }}
                <template v-if="mail.attempts > 1"> · {{ mail.attempts }} attempts</template>
                <template v-if="mail.dueAt && mail.error">
                  · next attempt {{ formatInstant(mail.dueAt) }}
                </template>
                <template v-if="mail.projectId">
                  · <RouterLink :to="`/projects/${mail.projectId}`">Its project</RouterLink>
                </template>
              </p>
              <p v-if="mail.error" class="small error">{{ mail.error }}</p>
              <p v-if="mail.status === 'dropped'" class="small muted">
                By its turn, the person could no longer see it, or got no mail.
              </p>
            </div>
            <NButton
              v-if="mail.canRetry && hasServer"
              size="tiny"
              :disabled="action.busy"
              @click="retry(mail.id)"
            >
              {{ mail.status === 'failed' ? 'Retry' : 'Send now' }}
            </NButton>
            <span class="tag" :class="`status-${COLOURS[mail.status]}`">
              {{ STATUSES[mail.status] }}
            </span>
          </li>
        </ul>
      </template>
      <template #empty>
        <EmptyState v-if="status || kind || q" title="No mail fits">Widen the filter.</EmptyState>
        <EmptyState v-else title="No mail yet">
          Notifications, digests and actions’ mail stay listed here for 90 days.
        </EmptyState>
      </template>
    </PagedList>
  </section>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
}
li {
  flex-wrap: nowrap;
  padding: var(--space-2) 0;
  border-top: 1px solid var(--line);
}
li .grow {
  min-width: 0;
  overflow-wrap: anywhere;
}
.error {
  color: var(--failed);
}
</style>
