<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import DoorFrame from './DoorFrame.vue';

const action = useAction();
const login = ref('');
const isSent = ref(false);

async function send() {
  await answer(api.POST('/session/reset-link', { body: { login: login.value } }));
  isSent.value = true;
}
</script>

<template>
  <DoorFrame :title="t('session.forgot')">
    <p v-if="isSent" role="status">
      {{ t('session.linkSent') }}
    </p>
    <form v-else class="stack" @submit.prevent="action.run(send)">
      <TextField
        v-model="login"
        :label="t('session.loginOrMail')"
        autocomplete="username"
        focused
        required
      />
      <ProblemNote :text="action.error" />
      <NButton type="primary" attr-type="submit" :loading="action.busy">{{
        t('session.mailLink')
      }}</NButton>
    </form>
    <p class="small">
      <RouterLink to="/">{{ t('session.backToSignIn') }}</RouterLink>
    </p>
  </DoorFrame>
</template>
