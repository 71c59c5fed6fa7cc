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
import SearchField from '../../fields/SearchField.vue';
import { onIssueChange, useIssueSettings } from '../../issues/store';
import { nameOf } from '../../issues/words';
import { useSession } from '../../session/store';
import RequestForm from './RequestForm.vue';

const [settings, requesterId, q] = [useIssueSettings(), useSession().me?.id, useQuery('q')];
const places = useLoad(() => {
  const query = { permission: 'issue.add', topmost: 'true' } as const;
  return answer(api.GET('/issue-tasks', { params: { query } }));
});
const requests = usePages((cursor) => {
  const own = { requesterId, kind: 'issues', order: 'updated' } as const;
  const query = { ...own, q: q.value.trim() || undefined, cursor };
  return answer(api.GET('/issues', { params: { query } }));
}, q);
onIssueChange(requests.reload);
</script>

<template>
  <div class="page narrow">
    <PageHeader title="Help desk" />
    <LoadState v-slot="{ data: { items } }" :load="places">
      <RequestForm v-if="items.length" :only="items[1] ? undefined : items[0]" />
      <EmptyState v-else title="You can’t send requests yet">
        Ask your project’s manager to add you to it as a Customer.
      </EmptyState>
    </LoadState>
    <section class="stack" aria-label="Your requests">
      <header class="row">
        <h2 class="grow">Your requests</h2>
        <SearchField v-model="q" label="Find by text or number" />
      </header>
      <PagedList :pages="requests">
        <template #default="{ items }">
          <ul class="stack tight">
            <li v-for="issue in items" :key="issue.id" class="card row top">
              <div class="grow">
                <RouterLink :to="`/issues/${issue.id}`">{{ nameOf(issue) }}</RouterLink>
                <p class="small muted">
                  {{ issue.task?.name }} ·
                  <template v-if="issue.assignee">with {{ issue.assignee.name }} ·</template>
                  {{ formatInstant(issue.updatedAt) }}
                </p>
              </div>
              <span class="tag" :class="settings.toneOf(issue)">{{ issue.status }}</span>
            </li>
          </ul>
        </template>
        <template #empty>
          <p class="muted">{{ q ? 'None fits.' : 'None yet. Those that you send show here.' }}</p>
        </template>
      </PagedList>
    </section>
  </div>
</template>
