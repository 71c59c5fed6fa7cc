<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive, watch } from 'vue';
import { useRoute } from 'vue-router';
import { answer, api, ApiProblem } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import DoorFrame from './DoorFrame.vue';
import NewPasswordField from './NewPasswordField.vue';
import { useSession } from './store';
import { useWays } from './ways';

const [session, action, ways, route] = [useSession(), useAction(), useWays(), useRoute()];
const typed = reactive({ login: '', password: '', code: '', newPassword: '' });
const asks = reactive({ code: false, newPassword: false });

watch(
  () => typed.login,
  () => Object.assign(asks, { code: false, newPassword: false }),
);

async function signIn() {
  const { login, password, code, newPassword } = typed;
  try {
    await session.signIn({
      login,
      password,
      ...(asks.code && { code }),
      ...(asks.newPassword && { newPassword }),
    });
  } catch (error) {
    const wanted = error instanceof ApiProblem && error.problem.code;
    if (wanted === 'code_needed') asks.code = true;
    else if (wanted === 'password_expired') asks.newPassword = true;
    else throw error;
  }
}

async function goToProvider() {
  const body = { returnTo: route.fullPath };
  location.assign((await answer(api.POST('/session/oidc', { body }))).url);
}
</script>

<template>
  <DoorFrame :title="t('session.title')" :tab="t('session.signIn')">
    <p v-if="session.hasRunOut" class="muted">
      {{ t('session.runOut') }}
    </p>
    <NButton v-if="ways.data?.proxyLogin" @click="action.run(session.signInByProxy)">
      {{ t('session.continueAs', { login: ways.data.proxyLogin }) }}
    </NButton>
    <NButton v-if="ways.data?.oidcLabel" @click="action.run(goToProvider)">
      {{ t('session.continueWith', { provider: ways.data.oidcLabel }) }}
    </NButton>
    <form class="stack" @submit.prevent="action.run(signIn)">
      <TextField
        v-model="typed.login"
        :label="t('session.login')"
        autocomplete="username"
        focused
        required
      />
      <TextField
        v-model="typed.password"
        :label="t('session.password')"
        type="password"
        autocomplete="current-password"
        required
      />
      <template v-if="asks.newPassword">
        <p role="status">{{ t('session.expired') }}</p>
        <NewPasswordField v-model="typed.newPassword" focused />
      </template>
      <TextField
        v-if="asks.code"
        v-model="typed.code"
        :label="t('session.code')"
        autocomplete="one-time-code"
        :hint="t('session.codeHint')"
        focused
        required
      />
      <ProblemNote :text="action.error" />
      <NButton type="primary" attr-type="submit" :loading="action.busy">{{
        t('session.signIn')
      }}</NButton>
    </form>
    <p v-if="ways.data?.canReset" class="small">
      <RouterLink to="/forgot-password">{{ t('session.forgot') }}</RouterLink>
    </p>
  </DoorFrame>
</template>
