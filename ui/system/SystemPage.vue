<script setup lang="ts">
import { t } from '../locales/i18n';
import SettingsHeader from '../settings/SettingsHeader.vue';
import { useSession } from '../session/store';
import NotFoundPage from '../shell/NotFoundPage.vue';
import BackupForm from './BackupForm.vue';
import CheckList from './CheckList.vue';
import ProjectCheck from './ProjectCheck.vue';

const session = useSession();
</script>

<template>
  <div v-if="session.me?.isAdmin" class="page narrow">
    <SettingsHeader :title="t('system.title')" />
    <CheckList />
    <ProjectCheck />
    <BackupForm />
  </div>
  <NotFoundPage v-else />
</template>
