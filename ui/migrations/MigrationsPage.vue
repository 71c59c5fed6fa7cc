<script setup lang="ts">
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { usePages } from '../common/use-pages';

const migrations = usePages((cursor) =>
  answer(api.GET('/migrations', { params: { query: { cursor } } })),
);
</script>

<template>
  <div class="page">
    <PageHeader title="Migrations" />
    <PagedList :pages="migrations">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>Definition</th>
              <th>Migrated</th>
              <th>Left as they were</th>
              <th>Waiting</th>
              <th class="wide-only">Started</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="item in items" :key="item.id">
              <td>
                <RouterLink :to="`/migrations/${item.id}`"
                  >{{ item.name }}, version {{ item.from }} to {{ item.to }}</RouterLink
                >
              </td>
              <td>{{ item.migrated }}</td>
              <td>{{ item.refused }}</td>
              <td>{{ item.waiting }}</td>
              <td class="wide-only muted">
                {{ formatInstant(item.createdAt) }}, {{ item.person }}
              </td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState title="No migrations yet">
          Open a <RouterLink to="/definitions">definition</RouterLink>, and choose “Migrate
          projects…” beside an older version.
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>
