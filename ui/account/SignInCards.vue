<script setup lang="ts">
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { useSession } from '../session/store';
import DeviceList from './DeviceList.vue';
import PasswordForm from './PasswordForm.vue';
import ProviderTie from './ProviderTie.vue';
import SecondFactor from './SecondFactor.vue';

const session = useSession();
const standing = useLoad(async () => {
  const own = await answer(api.GET('/people/{id}/sign-in', byId(session.me?.id ?? '')));
  return { ...own, typesPassword: own.hasPassword || own.ties.includes('ldap') };
});
const passwordChanges = ref(0);
</script>

<template>
  <LoadState v-slot="{ data }" :load="standing">
    <PasswordForm v-if="data.hasPassword" @changed="passwordChanges++" />
    <SecondFactor
      v-if="data.typesPassword"
      :codes-left="data.recoveryCodesLeft"
      @changed="standing.reload"
    />
    <ProviderTie :is-tied="data.ties.includes('oidc')" :can-connect="data.typesPassword" />
  </LoadState>
  <DeviceList :key="passwordChanges" />
</template>
