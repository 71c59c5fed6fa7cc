<script setup lang="ts">
import { ref } from 'vue';
import { LIMITS } from '../../engine/limits';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import DialogForm from './DialogForm.vue';

const props = defineProps<{ title: string; name?: string; save(name: string): Promise<unknown> }>();
const typed = ref(props.name ?? '');
</script>

<template>
  <DialogForm :title="title" :confirm="t('common.save')" :send="() => save(typed.trim())">
    <TextField
      v-model="typed"
      :label="t('common.name')"
      :maxlength="LIMITS.nameCharacters"
      required
    />
  </DialogForm>
</template>
