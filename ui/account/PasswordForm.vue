<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { reactive } from 'vue';
import { answer, api } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import TextField from '../fields/TextField.vue';
import { useAction } from '../common/use-action';
import { t } from '../locales/i18n';
import NewPasswordField from '../session/NewPasswordField.vue';

const emit = defineEmits<{ changed: [] }>();
const message = useMessage();
const action = useAction();
const body = reactive({ current: '', password: '' });

async function save() {
  await answer(api.PUT('/session/password', { body }));
  Object.assign(body, { current: '', password: '' });
  message.success(t('account.passwordChanged'));
  emit('changed');
}
</script>

<template>
  <form class="card stack" @submit.prevent="action.run(save)">
    <h2>{{ t('session.password') }}</h2>
    <div class="fields">
      <TextField
        v-model="body.current"
        :label="t('account.presentPassword')"
        type="password"
        autocomplete="current-password"
        required
      />
      <NewPasswordField v-model="body.password" />
    </div>
    <ProblemNote :text="action.error" />
    <div>
      <NButton attr-type="submit" :loading="action.busy">{{ t('account.changePassword') }}</NButton>
    </div>
  </form>
</template>
