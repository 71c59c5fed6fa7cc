<script setup lang="ts">
import { NButton } from 'naive-ui';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import type { Input, Slot } from './kinds';
import ValueField from './ValueField.vue';

const { place } = defineProps<{ place: Slot & { control: 'named' } }>();
const inputs = defineModel<Input[]>({ required: true });

const change = (at: number, part: Partial<Input>) =>
  (inputs.value = inputs.value.map((input, index) =>
    index === at ? { ...input, ...part } : input,
  ));
const add = () =>
  (inputs.value = [...inputs.value, { name: place.prefix, value: place.startsAsFeel ? '=' : '' }]);
</script>

<template>
  <div class="stack tight" role="group" :aria-label="place.label">
    <div v-for="({ name, value }, index) in inputs" :key="index" class="one box stack">
      <div class="row">
        <TextField
          class="grow"
          :label="t(`inputs.${place.one}`, { number: index + 1 })"
          :placeholder="t('common.name')"
          :model-value="name.slice(place.prefix.length)"
          @update:model-value="change(index, { name: place.prefix + $event })"
        />
        <NButton
          quaternary
          size="tiny"
          :aria-label="t(`inputs.${place.one}Remove`, { number: index + 1 })"
          @click="inputs = inputs.toSpliced(index, 1)"
        >
          ✕
        </NButton>
      </div>
      <ValueField
        :label="t(`inputs.${place.one}Value`, { number: index + 1 })"
        :model-value="value"
        @update:model-value="change(index, { value: $event })"
      />
    </div>
    <div>
      <NButton size="small" @click="add">{{ t(`inputs.${place.one}Add`) }}</NButton>
    </div>
  </div>
</template>

<style scoped>
.one {
  gap: var(--space-2);
  padding: var(--space-2);
}
</style>
