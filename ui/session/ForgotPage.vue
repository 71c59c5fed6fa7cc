<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import TextField from '../fields/TextField.vue';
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
  <DoorFrame title="Forgot your password?">
    <p v-if="isSent" role="status">
      If that account has a password here and a mail address, a link is on its way. If none comes,
      ask an administrator.
    </p>
    <form v-else class="stack" @submit.prevent="action.run(send)">
      <TextField
        v-model="login"
        label="Login or mail address"
        autocomplete="username"
        focused
        required
      />
      <ProblemNote :text="action.error" />
      <NButton type="primary" attr-type="submit" :loading="action.busy">Mail me a link</NButton>
    </form>
    <p class="small"><RouterLink to="/">Back to signing in</RouterLink></p>
  </DoorFrame>
</template>
