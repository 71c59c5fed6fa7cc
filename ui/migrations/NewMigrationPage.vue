<script setup lang="ts">
import { computed } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import { comparisonPage } from '../definitions/addresses';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import MigrationPlan from './MigrationPlan.vue';

const [key, askedFrom, askedTo, only] = [
  useQuery('key'),
  useQuery('from'),
  useQuery('to'),
  useQuery('only'),
];
const definition = useLoad(async () =>
  key.value
    ? answer(api.GET('/definitions/{key}', { params: { path: { key: key.value } } }))
    : null,
);

const versions = computed(() => definition.data?.versions ?? []);
const options = computed(() =>
  versions.value.map(({ version, openProjects }) => ({
    value: String(version),
    label: t('migrations.versionVersionOpenProjectsRunning', { version, openProjects }),
  })),
);
const orElse = (asked: typeof key, usual: () => number | undefined) =>
  computed({ get: () => asked.value || String(usual()), set: (value) => (asked.value = value) });
const from = orElse(
  askedFrom,
  () => versions.value.findLast((each) => each.openProjects)?.version ?? 1,
);
const to = orElse(
  askedTo,
  () => (versions.value.find((each) => !each.retiredAt) ?? versions.value[0])?.version,
);
</script>

<template>
  <div class="page">
    <PageHeader
      :title="
        definition.data
          ? t('migrations.migrateProjectsOf', { definition: definition.data.name })
          : t('migrations.migrateProjects')
      "
    />
    <EmptyState v-if="!key" :title="t('migrations.chooseMigrateProjectsDefinitions')">
      <RouterLink to="/definitions">{{ t('shell.definitions') }}</RouterLink>
    </EmptyState>
    <LoadState v-else :load="definition">
      <div class="row versions">
        <SelectField v-model="from" :label="t('common.from')" :options="options" />
        <SelectField v-model="to" :label="t('common.to')" :options="options" />
        <LinkButton v-if="from !== to" :to="comparisonPage(key, Number(from), Number(to))">{{
          t('migrations.compareThem')
        }}</LinkButton>
      </div>
      <p v-if="from === to" class="muted">
        {{ t('migrations.withinOneVersionMigration') }}
      </p>
      <MigrationPlan
        :key="`${from} ${to}`"
        :versions="{ key, from: Number(from), to: Number(to) }"
        :only="only"
      />
    </LoadState>
  </div>
</template>

<style scoped>
.versions {
  align-items: end;
}
</style>
