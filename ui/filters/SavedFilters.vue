<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { List } from '../../engine/filters/lists';
import { answer, api } from '../api/client';
import { useLoad } from '../common/use-load';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import FilterDialog from './FilterDialog.vue';

const props = defineProps<{ list: List }>();
const [route, router] = [useRoute(), useRouter()];
const { path } = route;
const saved = useLoad(() =>
  answer(api.GET('/filters', { params: { query: { list: props.list } } })),
);
const filters = computed(() => saved.data?.items ?? []);
const isEditing = ref(false);

const query = computed(() =>
  Object.fromEntries(Object.entries(route.query).map(([key, value]) => [key, String(value ?? '')])),
);
const isFiltered = computed(() => Object.keys(query.value).length > 0);
const keyOf = (given: object) => JSON.stringify(Object.entries(given).sort());
const inUse = computed(() =>
  filters.value.find((each) => keyOf(each.query) === keyOf(query.value)),
);

const options = computed(() => [
  { value: '', label: inUse.value ? t('filters.noFilter') : t('filters.savedFilters') },
  ...filters.value.map(({ id, name, can, owner, isDefault }) => ({
    value: id,
    label: `${name}${can.edit ? '' : ` · ${owner.name}`}${isDefault ? ` (${t('common.default')})` : ''}`,
  })),
]);
const use = (id: string) =>
  router.replace({ query: filters.value.find((each) => each.id === id)?.query ?? {} });

// Only as the list opens, so that the default can be put aside.
watch(
  filters,
  (all) => {
    const usual = all.find(({ isDefault }) => isDefault);
    if (usual && route.path === path && !isFiltered.value) void use(usual.id);
  },
  { once: true },
);
</script>

<template>
  <div class="saved row">
    <span v-if="saved.error" class="small muted">{{ t('filters.savedFiltersCantLoaded') }}</span>
    <SelectField
      v-if="filters.length"
      :model-value="inUse?.id ?? ''"
      :label="t('filters.savedFilters')"
      :options="options"
      hide-label
      @update:model-value="use"
    />
    <NButton v-if="isFiltered || inUse" size="small" @click="isEditing = true">{{
      inUse ? t('filters.filterOptions') : t('filters.keepFilter')
    }}</NButton>
    <FilterDialog
      v-if="isEditing"
      :list="list"
      :query="query"
      :filter="inUse"
      :others="filters"
      :changed="saved.reload"
      @closed="isEditing = false"
    />
  </div>
</template>

<style scoped>
.saved {
  margin-left: auto;
}
.saved :deep(select) {
  max-width: 240px;
  height: 28px;
}
@media (max-width: 760px) {
  .saved:has(select) {
    flex-basis: 100%;
    order: 1;
  }
}
</style>
