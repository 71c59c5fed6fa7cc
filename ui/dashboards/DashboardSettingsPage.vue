<script setup lang="ts">
import { t } from '../locales/i18n';
import SettingsHeader from '../settings/SettingsHeader.vue';
import { useSession } from '../session/store';
import NotFoundPage from '../shell/NotFoundPage.vue';
import DefaultList from './DefaultList.vue';
import EmbedHosts from './EmbedHosts.vue';

const session = useSession();
</script>

<template>
  <div v-if="session.can('settings.manage')" class="page narrow">
    <SettingsHeader :title="t('shell.dashboards')" />
    <DefaultList />
    <EmbedHosts />
  </div>
  <NotFoundPage v-else />
</template>
