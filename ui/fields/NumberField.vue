<script setup lang="ts">
import { readNumber, readWhole } from '../../engine/typed/numbers';
import ReadField from './ReadField.vue';

const props = defineProps<{
  label: string;
  /** Makes it a whole number. */ range?: [number, number];
}>();
const value = defineModel<number | null>({ required: true });
const read = (text: string) => (props.range ? readWhole(text, ...props.range) : readNumber(text));
</script>

<template>
  <ReadField v-model="value" :label="label" :read="read" :write="String" />
</template>
