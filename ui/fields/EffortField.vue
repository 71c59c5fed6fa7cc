<script setup lang="ts">
import { writeEffort } from '../../engine/typed/effort';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import ReadField from './ReadField.vue';

defineProps<{ label: string }>();
const minutes = defineModel<number | null>({ required: true });
const habits = useHabits();
</script>

<template>
  <ReadField
    v-model="minutes"
    :label="label"
    :read="habits.readEffort"
    :write="writeEffort"
    :placeholder="t('fields.effort')"
  />
</template>
