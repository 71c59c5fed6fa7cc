<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import { t } from '../locales/i18n';
import { useWays } from '../session/ways';
import PasswordDialog, { type GuardedChange } from './PasswordDialog.vue';

defineProps<{ isTied: boolean; canConnect: boolean }>();
const ways = useWays();
const isAsking = ref(false);

const connecting = (): GuardedChange => ({
  title: t('account.connectTitle'),
  text: t('account.connectText'),
  confirm: t('common.continue'),
  send: async (body) =>
    location.assign((await answer(api.POST('/session/oidc/tie', { body }))).url),
});
</script>

<template>
  <section
    v-if="ways.data?.oidcLabel && (isTied || canConnect)"
    class="card stack"
    :aria-label="t('account.singleSignOn')"
  >
    <h2>{{ t('account.singleSignOn') }}</h2>
    <p v-if="isTied">{{ t('account.connected', { provider: ways.data.oidcLabel }) }}</p>
    <div v-else>
      <NButton @click="isAsking = true">{{
        t('account.connect', { provider: ways.data.oidcLabel })
      }}</NButton>
    </div>
    <PasswordDialog v-if="isAsking" :change="connecting()" @closed="isAsking = false" />
  </section>
</template>
