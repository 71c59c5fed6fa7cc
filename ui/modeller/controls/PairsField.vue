<script setup lang="ts">
import { NButton } from 'naive-ui';
import { t } from '../../locales/i18n';
import type { Field, Pair } from '../properties/property';
import FeelField from './FeelField.vue';
import NameField from './NameField.vue';
import { useTyped } from './use-typed';

const props = defineProps<{ field: Field<Pair[]> & { side: 'input' | 'output' } }>();
const { state: pairs, set } = useTyped(
  () => props.field,
  (held) => held,
  (all) =>
    all
      .map(({ name, value }) => ({ name: name.trim(), value }))
      .filter(({ name, value }) => name || value.trim()),
);
const change = (at: number, part: Partial<Pair>) =>
  set(pairs.value.map((pair, index) => (index === at ? { ...pair, ...part } : pair)));
</script>

<template>
  <div class="stack tight">
    <span class="small muted">{{ field.label }}</span>
    <div v-for="(pair, index) in pairs" :key="index" class="pair">
      <NameField
        hide-label
        :label="t(`inputs.${field.side}Variable`, { number: index + 1 })"
        :model-value="pair.name"
        @update:model-value="change(index, { name: $event })"
      />
      <span aria-hidden="true">=</span>
      <FeelField
        hide-label
        :label="t(`inputs.${field.side}Value`, { number: index + 1 })"
        :model-value="pair.value"
        @update:model-value="change(index, { value: $event })"
      />
      <NButton
        quaternary
        size="tiny"
        :aria-label="t(`inputs.${field.side}Remove`, { number: index + 1 })"
        @click="set(pairs.toSpliced(index, 1))"
      >
        ✕
      </NButton>
    </div>
    <div>
      <NButton size="small" @click="pairs = [...pairs, { name: '', value: '' }]">
        {{ t(`inputs.${field.side}Add`) }}
      </NButton>
    </div>
  </div>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: minmax(0, 2fr) auto minmax(0, 3fr) auto;
  gap: var(--space-1);
  align-items: center;
}
</style>
