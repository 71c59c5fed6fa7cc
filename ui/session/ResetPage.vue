<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { useRoute } from 'vue-router';
import { answer, api } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import DoorFrame from './DoorFrame.vue';
import NewPasswordField from './NewPasswordField.vue';

const [action, route] = [useAction(), useRoute()];
const password = ref('');
const login = ref('');

async function save() {
  const body = { secret: route.hash.slice(1), password: password.value };
  login.value = (await answer(api.POST('/session/reset', { body }))).login;
}
</script>

<template>
  <DoorFrame title="Choose a new password">
    <p v-if="login" role="status">
      The password of {{ login }} is changed. <a href="/">Sign in with it</a>.
    </p>
    <form v-else class="stack" @submit.prevent="action.run(save)">
      <NewPasswordField v-model="password" focused />
      <ProblemNote :text="action.error" />
      <NButton type="primary" attr-type="submit" :loading="action.busy">Set the password</NButton>
      <p class="small"><RouterLink to="/forgot-password">Ask for a new link</RouterLink></p>
    </form>
  </DoorFrame>
</template>
