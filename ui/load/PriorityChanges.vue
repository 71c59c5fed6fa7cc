<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { Prioritised } from '../../engine/assignments/priority';
import { LIMITS } from '../../engine/limits';
import DayField from '../fields/DayField.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { PRIORITY_OPTIONS } from './priorities';

type Change = Prioritised['priorityChanges'][number];

const changes = defineModel<Change[]>({ required: true });
const edit = (at: number, part: Partial<Change>) =>
  (changes.value = changes.value.map((each, place) =>
    place === at ? { ...each, ...part } : each,
  ));
</script>

<template>
  <div
    v-for="(change, at) in changes"
    :key="at"
    class="row top"
    role="group"
    :aria-label="t('load.changeOfPriority', { number: at + 1 })"
  >
    <DayField
      class="grow"
      :label="t('common.from')"
      required
      :model-value="change.from || null"
      @update:model-value="edit(at, { from: $event ?? '' })"
    />
    <SelectField
      class="grow"
      :label="t('load.itBecomes')"
      :options="PRIORITY_OPTIONS"
      :model-value="change.priority"
      @update:model-value="edit(at, { priority: $event })"
    />
    <NButton class="remove" quaternary @click="changes = changes.toSpliced(at, 1)">{{
      t('common.remove')
    }}</NButton>
  </div>
  <div v-if="changes.length < LIMITS.priorityChanges">
    <NButton size="small" @click="changes = [...changes, { from: '', priority: 'high' }]">{{
      t('load.changePriorityDay')
    }}</NButton>
  </div>
</template>

<style scoped>
.remove {
  margin-top: 22px;
}
</style>
