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
import ExportButton from '../export/ExportButton.vue';
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { said, saidIfOwn } from '../locales/said';
import FilterBar from '../filters/FilterBar.vue';
import { KINDS, optionsOf, STATUSES } from './words';

const REFRESH_MS = 3_000;
const COLOURS = {
  ...{ queued: 'active', sending: 'active', sent: 'done' },
  ...{ failed: 'failed', kept: 'suspended', dropped: 'waiting' },
};

defineProps<{ hasServer: boolean }>();
const [action, message] = [useAction(), useMessage()];
const [status, kind, q] = [useQuery('status'), useQuery('kind'), useQuery('q')];
const where = useQuery('where');
const filter = computed(() => ({
  status: (status.value || undefined) as Api['LoggedMail']['status'] | undefined,
  kind: (kind.value || undefined) as Api['LoggedMail']['kind'] | undefined,
  q: q.value || undefined,
  where: where.value || undefined,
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
    message.info(count ? counted(count, 'mail.tryingMailsNow') : t('mail.noMailLeftTry'));
  });
</script>

<template>
  <section class="card stack" :aria-label="t('mail.deliveryLog')">
    <div class="row">
      <h2 class="grow">{{ t('mail.deliveryLog') }}</h2>
      <NButton v-if="hasServer" size="small" :disabled="action.busy" @click="retry()">
        {{ t('mail.retryAllWaitFailed') }}
      </NButton>
    </div>
    <div class="fields">
      <SearchField v-model="q" :label="t('mail.findRecipientSubject')" />
      <SelectField
        v-model="status"
        :label="t('common.status')"
        hide-label
        :options="optionsOf<string>({ '': t('mail.anyStatus'), ...STATUSES })"
      />
      <SelectField
        v-model="kind"
        :label="t('common.kind')"
        hide-label
        :options="optionsOf<string>({ '': t('mail.anyKind'), ...KINDS })"
      />
    </div>
    <ProblemNote :text="action.error" />
    <FilterBar list="mail-log"><ExportButton list="mail-log" :query="filter" /></FilterBar>
    <PagedList :pages="mails">
      <template #default="{ items }">
        <ul>
          <li v-for="mail in items" :key="mail.id" class="row top">
            <div class="grow">
              <p :title="mail.messageId ?? undefined">
                {{ saidIfOwn(mail.subject ?? '') || KINDS[mail.kind] }}
              </p>
              <p class="small muted">
                {{
                  t('mail.kindToRecipients', {
                    kind: KINDS[mail.kind],
                    recipients: mail.recipients || t('mail.somebody'),
                  })
                }}
                · {{ formatInstant(mail.sentAt ?? mail.createdAt) }}
                <template v-if="mail.attempts > 1">
                  · {{ t('mail.attemptsAttempts', { attempts: mail.attempts }) }}</template
                >
                <template v-if="mail.dueAt && mail.error">
                  · {{ t('mail.nextAttemptTime', { time: formatInstant(mail.dueAt) }) }}
                </template>
                <template v-if="mail.projectId">
                  ·
                  <RouterLink :to="`/projects/${mail.projectId}`">{{
                    t('mail.itsProject')
                  }}</RouterLink>
                </template>
              </p>
              <p v-if="mail.error" class="small error">{{ said(mail.error) }}</p>
              <p v-if="mail.status === 'dropped'" class="small muted">
                {{ t('mail.turnPersonCouldNo') }}
              </p>
            </div>
            <NButton
              v-if="mail.canRetry && hasServer"
              size="tiny"
              :disabled="action.busy"
              @click="retry(mail.id)"
            >
              {{ mail.status === 'failed' ? t('common.retry') : t('mail.sendNow') }}
            </NButton>
            <span class="tag" :class="`status-${COLOURS[mail.status]}`">
              {{ STATUSES[mail.status] }}
            </span>
          </li>
        </ul>
      </template>
      <template #empty>
        <EmptyState v-if="status || kind || q || where" :title="t('common.noMailFits')">{{
          t('mail.widenTheFilter')
        }}</EmptyState>
        <EmptyState v-else :title="t('mail.noMailYet')">
          {{ t('mail.notificationsDigestsActionsMail') }}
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
