<script setup lang="ts">
import { t } from '../locales/i18n';
import LogoForm from '../reports/LogoForm.vue';
import { useSession } from '../session/store';
import NotFoundPage from '../shell/NotFoundPage.vue';
import ClassList from '../time/ClassList.vue';
import CalendarForm from './CalendarForm.vue';
import HostList from './HostList.vue';
import KeptMail from './KeptMail.vue';
import RulesForm from './RulesForm.vue';
import SecretList from './SecretList.vue';
import SettingsHeader from './SettingsHeader.vue';
import TypeList from './TypeList.vue';

const session = useSession();
</script>

<template>
  <div v-if="session.can('settings.manage')" class="page narrow">
    <SettingsHeader :title="t('common.settings')" />
    <CalendarForm />
    <RulesForm />
    <LogoForm />
    <TypeList />
    <ClassList />
    <HostList />
    <SecretList />
    <KeptMail />
  </div>
  <NotFoundPage v-else />
</template>
