<script setup lang="ts">
import LinkButton from '../common/LinkButton.vue';
import PageHeader from '../common/PageHeader.vue';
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
    <PageHeader title="Settings">
      <LinkButton to="/settings/issues">Issues</LinkButton>
      <LinkButton to="/settings/mail">Mail out</LinkButton>
      <LinkButton to="/settings/mail-in">Mail in</LinkButton>
      <LinkButton to="/settings/scheduler">Scheduler</LinkButton>
      <LinkButton v-if="session.me?.isAdmin" to="/settings/storages">Storages</LinkButton>
      <LinkButton v-if="session.me?.isAdmin" to="/settings/sign-in">Signing in</LinkButton>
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
