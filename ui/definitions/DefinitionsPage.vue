<script setup lang="ts">
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatInstant } from '../common/format';
import LinkButton from '../common/LinkButton.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import FilterBar from '../filters/FilterBar.vue';
import NothingFits from '../filters/NothingFits.vue';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import { definitionPage } from './addresses';
import DraftList from './DraftList.vue';

const session = useSession();
const where = useQuery('where');
const asked = () => ({ retired: 'true', approvals: 'true', where: where.value });
const definitions = usePages(
  (cursor) => answer(api.GET('/definitions', { params: { query: { ...asked(), cursor } } })),
  where,
);
</script>

<template>
  <div class="page">
    <PageHeader :title="t('definitions.definitions')">
      <LinkButton v-if="session.can('definition.publish')" to="/modeller" primary>{{
        t('definitions.drawUploadProcess')
      }}</LinkButton>
    </PageHeader>
    <DraftList v-if="session.can('definition.publish')" />
    <FilterBar list="definitions"><ExportButton list="definitions" :query="asked()" /></FilterBar>
    <PagedList :pages="definitions">
      <template #default="{ items }">
        <table class="table" :aria-label="t('definitions.definitions')">
          <thead>
            <tr>
              <th>{{ t('common.name') }}</th>
              <th>{{ t('common.version') }}</th>
              <th class="tight">{{ t('common.running') }}</th>
              <th class="wide-only">{{ t('definitions.published') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="definition in items" :key="definition.key">
              <td>
                <RouterLink :to="definitionPage(definition.key)">{{ definition.name }}</RouterLink>
                <p class="summary small muted wide-only">{{ definition.description }}</p>
              </td>
              <td>
                <span v-if="definition.isRetired" class="tag">{{
                  t('definitions.retired')
                }}</span><template v-else>{{ definition.version }}</template>
              </td>
              <td>{{ definition.openProjects }}</td>
              <td class="wide-only tight">{{ formatInstant(definition.publishedAt) }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty
        ><NothingFits v-if="where" />
        <EmptyState v-else :title="t('definitions.noDefinitions')">{{
          t('definitions.drawProcessUploadBpmn')
        }}</EmptyState></template
      >
    </PagedList>
  </div>
</template>

<style scoped>
.summary {
  max-height: 3em;
  overflow: hidden;
}
</style>
