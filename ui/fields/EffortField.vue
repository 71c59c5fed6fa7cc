<script setup lang="ts">
import { writeEffort } from '../../engine/typed/effort';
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
    placeholder="1:30 or 2d 4h"
  />
</template>
