<script setup lang="ts">
import ProblemNote from '../../common/ProblemNote.vue';
import { t } from '../../locales/i18n';
import SettingsHeader from '../../settings/SettingsHeader.vue';
import { useSession } from '../../session/store';
import NotFoundPage from '../../shell/NotFoundPage.vue';
import { useIssueSettings } from '../store';
import IssueTypeList from './IssueTypeList.vue';
import StatusList from './StatusList.vue';

const [session, settings] = [useSession(), useIssueSettings()];
</script>

<template>
  <div v-if="session.can('settings.manage')" class="page narrow">
    <SettingsHeader :title="t('issues.settingsForIssues')" />
    <ProblemNote :text="settings.error" />
    <StatusList />
    <IssueTypeList />
  </div>
  <NotFoundPage v-else />
</template>
