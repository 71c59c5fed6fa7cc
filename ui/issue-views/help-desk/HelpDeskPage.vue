<script setup lang="ts">
/** For customers: ask for something, and see what became of it. */
import { answer, api } from '../../api/client';
import EmptyState from '../../common/EmptyState.vue';
import { formatInstant } from '../../common/format';
import LoadState from '../../common/LoadState.vue';
import PagedList from '../../common/PagedList.vue';
import PageHeader from '../../common/PageHeader.vue';
import { useLoad } from '../../common/use-load';
import { usePages } from '../../common/use-pages';
import { useQuery } from '../../common/use-query';
import ExportButton from '../../export/ExportButton.vue';
import SearchField from '../../fields/SearchField.vue';
import FilterBar from '../../filters/FilterBar.vue';
import { onIssueChange, useIssueSettings } from '../../issues/store';
import { nameOf } from '../../issues/words';
import { t } from '../../locales/i18n';
import { shipped } from '../../locales/said';
import { useSession } from '../../session/store';
import RequestForm from './RequestForm.vue';

const [settings, requesterId, q] = [useIssueSettings(), useSession().me?.id, useQuery('q')];
const where = useQuery('where');
const places = useLoad(() => {
  const query = { permission: 'issue.add', topmost: 'true' } as const;
  return answer(api.GET('/issue-tasks', { params: { query } }));
});
const asked = () =>
  ({
    requesterId,
    kind: 'issues',
    order: 'updated',
    q: q.value.trim() || undefined,
    where: where.value || undefined,
  }) as const;
const requests = usePages(
  (cursor) => {
    const query = { ...asked(), cursor };
    return answer(api.GET('/issues', { params: { query } }));
  },
  q,
  where,
);
onIssueChange(requests.reload);
</script>

<template>
  <div class="page narrow">
    <PageHeader :title="t('helpDesk.helpDesk')" />
    <LoadState v-slot="{ data: { items } }" :load="places">
      <RequestForm v-if="items.length" :only="items[1] ? undefined : items[0]" />
      <EmptyState v-else :title="t('helpDesk.cantSendRequestsYet')">
        {{ t('helpDesk.askProjectsManagerAdd') }}
      </EmptyState>
    </LoadState>
    <section class="stack" :aria-label="t('helpDesk.yourRequests')">
      <header class="row">
        <h2 class="grow">{{ t('helpDesk.yourRequests') }}</h2>
        <SearchField v-model="q" :label="t('common.findTextNumber')" />
      </header>
      <FilterBar list="issues" is-borrowed
        ><ExportButton v-if="requests.data?.items.length" list="issues" :query="asked()"
      /></FilterBar>
      <PagedList :pages="requests">
        <template #default="{ items }">
          <ul class="stack tight">
            <li v-for="issue in items" :key="issue.id" class="card row top">
              <div class="grow">
                <RouterLink :to="`/issues/${issue.id}`">{{ nameOf(issue) }}</RouterLink>
                <p class="small muted">
                  {{ issue.task?.name }} ·
                  <template v-if="issue.assignee"
                    >{{ t('helpDesk.withAssignee', { assignee: issue.assignee.name }) }} ·</template
                  >
                  {{ formatInstant(issue.updatedAt) }}
                </p>
              </div>
              <span class="tag" :class="settings.toneOf(issue)">{{ shipped(issue.status) }}</span>
            </li>
          </ul>
        </template>
        <template #empty>
          <p class="muted">{{ q || where ? t('helpDesk.noneFits') : t('helpDesk.noneYet') }}</p>
        </template>
      </PagedList>
    </section>
  </div>
</template>
