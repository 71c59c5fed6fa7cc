<script setup lang="ts">
import { NButton } from 'naive-ui';
import { onMounted, ref, useTemplateRef } from 'vue';
import ProblemNote from '../common/ProblemNote.vue';
import TextField from '../fields/TextField.vue';
import { useAction } from '../common/use-action';
import logo from '../shell/logo.svg';
import { useSession } from './store';

const session = useSession();
const action = useAction();
const login = ref('');
const password = ref('');
const form = useTemplateRef('form');

onMounted(() => {
  document.title = 'Sign in · Espalier';
  form.value?.querySelector('input')?.focus();
});
</script>

<template>
  <main>
    <form
      ref="form"
      class="stack"
      @submit.prevent="action.run(() => session.signIn(login, password))"
    >
      <img :src="logo" alt="" width="40" height="40" />
      <h1>Sign in to Espalier</h1>
      <p v-if="session.hasRunOut" class="muted">
        Your sign-in has ended. Sign in again to go on where you were.
      </p>
      <TextField v-model="login" label="Login" autocomplete="username" required />
      <TextField
        v-model="password"
        label="Password"
        type="password"
        autocomplete="current-password"
        required
      />
      <ProblemNote :text="action.error" />
      <NButton type="primary" attr-type="submit" :loading="action.busy">Sign in</NButton>
    </form>
  </main>
</template>

<style scoped>
main {
  max-width: 360px;
  margin: 16vh auto 0;
  padding: var(--space-4);
}
</style>
