<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Api } from '../api/types';
import { listed } from '../common/format';
import CheckField from '../fields/CheckField.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';

const props = defineProps<{ plan: Api['DryRun'] }>();
const overrides = defineModel<Record<string, string | null>>({ required: true });
const showsAll = ref(false);

const rows = computed(() =>
  props.plan.mapping.filter(
    ({ elementId, to }) =>
      showsAll.value || to !== elementId || Object.hasOwn(overrides.value, elementId),
  ),
);
const options = computed(() => [
  { value: '', label: t('migrations.nothingDropIt') },
  ...props.plan.targets.map(({ elementId, name, isAdded }) => ({
    value: elementId,
    label: isAdded ? t('migrations.nameNew', { name }) : name,
  })),
]);
const added = computed(() =>
  props.plan.targets.filter((target) => target.isAdded).map(({ name }) => `“${name}”`),
);
const targetOf = ({ elementId, to }: Api['DryRun']['mapping'][number]) =>
  (Object.hasOwn(overrides.value, elementId) ? overrides.value[elementId] : to) ?? '';
</script>

<template>
  <section class="stack" :aria-label="t('migrations.mapping')">
    <header class="row">
      <h2 class="grow">{{ t('migrations.mapping') }}</h2>
      <CheckField v-model="showsAll" :label="t('migrations.showWhatStaysSame')" />
    </header>
    <table v-if="rows.length" class="table">
      <thead>
        <tr>
          <th>{{ t('migrations.inTheOldVersion') }}</th>
          <th>{{ t('migrations.becomes') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.elementId">
          <td>
            {{ row.name }} <span v-if="row.kind !== 'task'" class="muted">({{ row.kind }})</span>
          </td>
          <td>
            <SelectField
              :label="t('migrations.nameBecomes', { name: row.name })"
              hide-label
              :options="options"
              :model-value="targetOf(row)"
              @update:model-value="overrides = { ...overrides, [row.elementId]: $event || null }"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">{{ t('migrations.everyStepEventAction') }}</p>
    <p v-if="added.length">{{ t('migrations.newAdded', { added: listed(added) }) }}</p>
  </section>
</template>
