<script setup lang="ts">
import { ref } from 'vue';
import DialogForm from '../common/DialogForm.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

export interface GuardedChange {
  title: string;
  text: string;
  confirm: string;
  send(body: { password: string }): Promise<unknown>;
}

defineProps<{ change: GuardedChange }>();
const password = ref('');
</script>

<template>
  <DialogForm
    :title="change.title"
    :confirm="change.confirm"
    :send="() => change.send({ password })"
  >
    <p>{{ change.text }}</p>
    <TextField
      v-model="password"
      :label="t('account.yourPassword')"
      type="password"
      autocomplete="current-password"
      focused
      required
    />
  </DialogForm>
</template>
