<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { formatWeekday } from '../common/format';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import ReadField from './ReadField.vue';

defineProps<{ label: string }>();
const day = defineModel<string | null>({ required: true });
const habits = useHabits();
const pattern = () =>
  habits
    .format()
    .replace('D', t('fields.dayLetter'))
    .replace('Y', t('fields.yearLetter'))
    .toLowerCase();
const picker = useTemplateRef('picker');
</script>

<template>
  <ReadField
    v-model="day"
    :label="label"
    :read="habits.readDay"
    :write="habits.writeDay"
    :placeholder="pattern()"
    :title="t('fields.dayHint')"
  >
    <template #suffix>
      <!-- Typing does all that it does, so it is no stop for the keyboard. -->
      <button
        type="button"
        tabindex="-1"
        :title="t('fields.pickDay')"
        @click="picker?.showPicker()"
      >
        {{ day ? formatWeekday(day) : '▾' }}
      </button>
      <input
        ref="picker"
        type="date"
        form=""
        tabindex="-1"
        aria-hidden="true"
        :value="day"
        @change="day = picker?.value || null"
      />
    </template>
  </ReadField>
</template>

<style scoped>
button {
  min-width: 24px;
  margin-right: -8px;
  padding: 4px;
  border: 0;
  background: none;
  color: var(--muted);
  font: 12px var(--font);
  cursor: pointer;
}
input {
  position: absolute;
  bottom: 0;
  left: 0;
  width: 1px;
  visibility: hidden;
}
</style>
