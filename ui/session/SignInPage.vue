<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive, watch } from 'vue';
import { useRoute } from 'vue-router';
import { answer, api, ApiProblem } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import TextField from '../fields/TextField.vue';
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
  <DoorFrame title="Sign in to Espalier" tab="Sign in">
    <p v-if="session.hasRunOut" class="muted">
      Your sign-in has ended. Sign in again to go on where you were.
    </p>
    <NButton v-if="ways.data?.proxyLogin" @click="action.run(session.signInByProxy)">
      Continue as {{ ways.data.proxyLogin }}
    </NButton>
    <NButton v-if="ways.data?.oidcLabel" @click="action.run(goToProvider)">
      Continue with {{ ways.data.oidcLabel }}
    </NButton>
    <form class="stack" @submit.prevent="action.run(signIn)">
      <TextField v-model="typed.login" label="Login" autocomplete="username" focused required />
      <TextField
        v-model="typed.password"
        label="Password"
        type="password"
        autocomplete="current-password"
        required
      />
      <template v-if="asks.newPassword">
        <p role="status">Your password has expired. Choose a new one.</p>
        <NewPasswordField v-model="typed.newPassword" focused />
      </template>
      <TextField
        v-if="asks.code"
        v-model="typed.code"
        label="Code"
        autocomplete="one-time-code"
        hint="From your authenticator app, or a recovery code."
        focused
        required
      />
      <ProblemNote :text="action.error" />
      <NButton type="primary" attr-type="submit" :loading="action.busy">Sign in</NButton>
    </form>
    <p v-if="ways.data?.canReset" class="small">
      <RouterLink to="/forgot-password">Forgot your password?</RouterLink>
    </p>
  </DoorFrame>
</template>
