<script setup lang="ts">
import LinkButton from '../common/LinkButton.vue';
import PageHeader from '../common/PageHeader.vue';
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
import TypeList from './TypeList.vue';

const session = useSession();
</script>

<template>
  <div v-if="session.can('settings.manage')" class="page narrow">
    <PageHeader :title="t('common.settings')">
      <LinkButton to="/settings/issues">{{ t('common.issues') }}</LinkButton>
      <LinkButton to="/settings/fields">{{ t('customFields.title') }}</LinkButton>
      <LinkButton to="/settings/mail">{{ t('common.mailOut') }}</LinkButton>
      <LinkButton to="/settings/mail-in">{{ t('common.mailIn') }}</LinkButton>
      <LinkButton to="/settings/languages">{{ t('languages.title') }}</LinkButton>
      <LinkButton to="/settings/scheduler">{{ t('common.scheduler') }}</LinkButton>
      <LinkButton v-if="session.me?.isAdmin" to="/settings/storages">{{
        t('common.storages')
      }}</LinkButton>
      <LinkButton v-if="session.me?.isAdmin" to="/settings/sign-in">{{
        t('common.signingIn')
      }}</LinkButton>
      <LinkButton to="/settings/dashboards">{{ t('dashboards.settings') }}</LinkButton>
      <LinkButton v-if="session.me?.isAdmin" to="/settings/system">{{
        t('system.title')
      }}</LinkButton>
    </PageHeader>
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
