<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Api } from '../api/types';
import { listed } from '../common/format';
import CheckField from '../fields/CheckField.vue';
import SelectField from '../fields/SelectField.vue';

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
  { value: '', label: 'Nothing: drop it' },
  ...props.plan.targets.map(({ elementId, name, isAdded }) => ({
    value: elementId,
    label: isAdded ? `${name} (new)` : name,
  })),
]);
const added = computed(() =>
  props.plan.targets.filter((target) => target.isAdded).map(({ name }) => `“${name}”`),
);
const targetOf = ({ elementId, to }: Api['DryRun']['mapping'][number]) =>
  (Object.hasOwn(overrides.value, elementId) ? overrides.value[elementId] : to) ?? '';
</script>

<template>
  <section class="stack" aria-label="Mapping">
    <header class="row">
      <h2 class="grow">Mapping</h2>
      <CheckField v-model="showsAll" label="Show what stays the same" />
    </header>
    <table v-if="rows.length" class="table">
      <thead>
        <tr>
          <th>In the old version</th>
          <th>Becomes</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.elementId">
          <td>
            {{ row.name }} <span v-if="row.kind !== 'task'" class="muted">({{ row.kind }})</span>
          </td>
          <td>
            <SelectField
              :label="`${row.name} becomes`"
              hide-label
              :options="options"
              :model-value="targetOf(row)"
              @update:model-value="overrides = { ...overrides, [row.elementId]: $event || null }"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">Every step, event and action has its place in the new version.</p>
    <p v-if="added.length">New: {{ listed(added) }}.</p>
  </section>
</template>
