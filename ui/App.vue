<script setup lang="ts">
import { NConfigProvider, NDialogProvider, NMessageProvider } from 'naive-ui';
import { useRoute } from 'vue-router';
import LoadState from './common/LoadState.vue';
import { useLoad } from './common/use-load';
import { libraryWords } from './locales/language';
import SignInPage from './session/SignInPage.vue';
import { useSession } from './session/store';
import AppShell from './shell/AppShell.vue';
import { theme } from './styles/theme';

const session = useSession();
const route = useRoute();
const restored = useLoad(session.restore);
</script>

<template>
  <NConfigProvider v-bind="{ ...theme, ...libraryWords }" abstract>
    <NMessageProvider placement="bottom" closable :duration="6000">
      <NDialogProvider>
        <LoadState :load="restored">
          <RouterView v-if="route.meta.isOpen" />
          <template v-else>
            <!-- Kept under a sign-in that has run out, so that nothing typed is lost. -->
            <AppShell v-if="session.me" v-show="!session.hasRunOut" :key="session.me.id" />
            <SignInPage v-if="!session.me || session.hasRunOut" />
          </template>
        </LoadState>
      </NDialogProvider>
    </NMessageProvider>
  </NConfigProvider>
</template>
