<script setup lang="ts">
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import FilterBar from '../filters/FilterBar.vue';
import NothingFits from '../filters/NothingFits.vue';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';

const where = useQuery('where');
const asked = () => ({ where: where.value || undefined });
const migrations = usePages(
  (cursor) => answer(api.GET('/migrations', { params: { query: { ...asked(), cursor } } })),
  where,
);
</script>

<template>
  <div class="page">
    <PageHeader :title="t('common.migrations')" />
    <FilterBar list="migrations"><ExportButton list="migrations" :query="asked()" /></FilterBar>
    <PagedList :pages="migrations">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>{{ t('common.definition') }}</th>
              <th>{{ t('migrations.migrated') }}</th>
              <th>{{ t('migrations.leftAsTheyWere') }}</th>
              <th>{{ t('common.waiting') }}</th>
              <th class="wide-only">{{ t('migrations.started') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="item in items" :key="item.id">
              <td>
                <RouterLink :to="`/migrations/${item.id}`">{{
                  t('migrations.nameVersion', { name: item.name, from: item.from, to: item.to })
                }}</RouterLink>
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
        <NothingFits v-if="where" />
        <EmptyState v-else :title="t('migrations.noMigrationsYet')">
          <RichText message="migrations.openChooseMigrateProjects">
            <template #link
              ><RouterLink to="/definitions">{{ t('migrations.definition') }}</RouterLink></template
            >
          </RichText>
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>
