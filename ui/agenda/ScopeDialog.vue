<script setup lang="ts">
/** Asks which occurrences of a series are meant. */
import { ref } from 'vue';
import DialogForm from '../common/DialogForm.vue';
import ScopeField from './ScopeField.vue';
import type { Scope } from './words';

const props = defineProps<{
  title: string;
  confirm: string;
  recurs: boolean;
  act(scope: Scope): Promise<unknown>;
}>();
const scope = ref<Scope>(props.recurs ? 'one' : 'all');
</script>

<template>
  <DialogForm :title="title" :confirm="confirm" :send="() => act(scope)">
    <slot />
    <ScopeField v-if="recurs" v-model="scope" />
  </DialogForm>
</template>
