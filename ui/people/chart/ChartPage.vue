<script setup lang="ts">
import { computed, reactive, watch } from 'vue';
import { useRoute } from 'vue-router';
import { answer, api } from '../../api/client';
import EmptyState from '../../common/EmptyState.vue';
import LinkButton from '../../common/LinkButton.vue';
import LoadState from '../../common/LoadState.vue';
import PageHeader from '../../common/PageHeader.vue';
import { useLoad } from '../../common/use-load';
import { useQuery } from '../../common/use-query';
import PickField from '../../fields/PickField.vue';
import { t } from '../../locales/i18n';
import { asOption } from '../kinds';
import ChartLevel from './ChartLevel.vue';
import { arrange, pathTo } from './tree';

/** With more tops than this, the chart starts with all of them closed. */
const OPEN_TOPS = 5;

const route = useRoute();
const [asked, at] = [useQuery('by'), useQuery('at')];
const by = computed(() => (asked.value === 'manager' ? 'manager' : 'department'));
const chart = useLoad(() => answer(api.GET('/organisation')));
const entries = computed(() => chart.data?.items ?? []);
const tops = computed(() => arrange(entries.value, by.value));
const path = computed(() => pathTo(tops.value, at.value));

const names = computed(() => new Map(entries.value.map(({ id, name }) => [id, name])));
const nameOf = (id: string | null) => names.value.get(id ?? '');

const open = reactive(new Set<string>());
const toggle = (id: string) => open.delete(id) || open.add(id);
watch(tops, (all) => {
  open.clear();
  if (all.length <= OPEN_TOPS) for (const { id } of all) open.add(id);
});
watch(path, (ids) => ids.forEach((id) => open.add(id)));

const find = async (typed: string) =>
  entries.value
    .filter(({ kind }) => by.value === 'department' || kind === 'person')
    .filter(({ name }) => name.toLowerCase().includes(typed.toLowerCase()))
    .slice(0, 30)
    .map(asOption);
</script>

<template>
  <div class="page">
    <PageHeader :title="t('people.organisationChart')">
      <LinkButton to="/people">{{ t('common.asAList') }}</LinkButton>
    </PageHeader>
    <LoadState :load="chart">
      <div class="bar row">
        <div class="tabs">
          <RouterLink
            v-for="each in ['department', 'manager']"
            :key="each"
            :to="{ query: { ...route.query, by: each } }"
            :aria-current="each === by ? 'page' : false"
          >
            {{ each === 'manager' ? t('people.byManager') : t('people.byDepartment') }}
          </RouterLink>
        </div>
        <PickField
          class="finder"
          :label="t('people.findInTheChart')"
          :placeholder="t('people.findInTheChart')"
          single
          clearable
          :find="find"
          :known="[{ value: at, label: nameOf(at) ?? '' }]"
          :model-value="path.slice(-1)"
          @update:model-value="at = $event[0] ?? ''"
        />
      </div>
      <ChartLevel
        v-if="tops.length"
        :key="by"
        :branches="tops"
        :open="open"
        :path="path"
        :name-of="nameOf"
        @toggled="toggle"
      />
      <EmptyState v-else :title="t('people.nobodyToShow')">
        {{ t('people.chartThoseWhosePlace') }}
      </EmptyState>
    </LoadState>
  </div>
</template>

<style scoped>
.bar {
  position: sticky;
  top: 0;
  z-index: 1;
  padding: var(--space-2) 0;
  background: var(--page);
}
.finder {
  width: min(280px, 100%);
  margin-left: auto;
}
</style>
