<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { useRoute } from 'vue-router';
import { answer, api } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { t } from '../locales/i18n';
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
  <DoorFrame :title="t('session.choosePassword')">
    <p v-if="login" role="status">
      {{ t('session.passwordChanged', { login }) }} <a href="/">{{ t('session.signInWithIt') }}</a>.
    </p>
    <form v-else class="stack" @submit.prevent="action.run(save)">
      <NewPasswordField v-model="password" focused />
      <ProblemNote :text="action.error" />
      <NButton type="primary" attr-type="submit" :loading="action.busy">{{
        t('session.setPassword')
      }}</NButton>
      <p class="small">
        <RouterLink to="/forgot-password">{{ t('session.askAgain') }}</RouterLink>
      </p>
    </form>
  </DoorFrame>
</template>
