<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import { useWays } from '../session/ways';
import PasswordDialog, { type GuardedChange } from './PasswordDialog.vue';

defineProps<{ isTied: boolean; canConnect: boolean }>();
const ways = useWays();
const isAsking = ref(false);

const CONNECT: GuardedChange = {
  title: 'Connect your accounts',
  text: 'The account that you use at the provider next will sign you in here from then on.',
  confirm: 'Continue',
  send: async (body) =>
    location.assign((await answer(api.POST('/session/oidc/tie', { body }))).url),
};
</script>

<template>
  <section
    v-if="ways.data?.oidcLabel && (isTied || canConnect)"
    class="card stack"
    aria-label="Single sign-on"
  >
    <h2>Single sign-on</h2>
    <p v-if="isTied">Your account is connected to {{ ways.data.oidcLabel }}.</p>
    <div v-else>
      <NButton @click="isAsking = true">Connect to {{ ways.data.oidcLabel }}</NButton>
    </div>
    <PasswordDialog v-if="isAsking" :change="CONNECT" @closed="isAsking = false" />
  </section>
</template>
