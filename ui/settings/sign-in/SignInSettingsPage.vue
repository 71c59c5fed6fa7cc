<script setup lang="ts">
import { answer, api } from '../../api/client';
import LoadState from '../../common/LoadState.vue';
import { useLoad } from '../../common/use-load';
import { t } from '../../locales/i18n';
import SettingsHeader from '../SettingsHeader.vue';
import { useSession } from '../../session/store';
import NotFoundPage from '../../shell/NotFoundPage.vue';
import LdapForm from './LdapForm.vue';
import OidcForm from './OidcForm.vue';
import PolicyForm from './PolicyForm.vue';
import ProxyForm from './ProxyForm.vue';

const session = useSession();
const settings = useLoad(() => answer(api.GET('/sign-in-settings')));
</script>

<template>
  <div v-if="session.me?.isAdmin" class="page narrow">
    <SettingsHeader :title="t('common.signingIn')" />
    <LoadState v-slot="{ data }" :load="settings">
      <PolicyForm :stored="data" />
      <OidcForm :stored="data" @saved="settings.reload" />
      <LdapForm :stored="data" @saved="settings.reload" />
      <ProxyForm :stored="data" />
    </LoadState>
  </div>
  <NotFoundPage v-else />
</template>
