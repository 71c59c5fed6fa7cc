<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

const emit = defineEmits<{ added: [code: string] }>();
const body = reactive({ code: '', name: '' });
const send = async () => emit('added', (await answer(api.POST('/languages', { body }))).code);
</script>

<template>
  <DialogForm :title="t('languages.add')" :confirm="t('languages.addIt')" :send="send">
    <TextField
      v-model="body.code"
      :label="t('languages.code')"
      :hint="t('languages.codeHint')"
      required
      focused
    />
    <TextField v-model="body.name" :label="t('languages.name')" :maxlength="200" required />
  </DialogForm>
</template>
