<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import CheckField from '../../fields/CheckField.vue';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import SectionForm from './SectionForm.vue';

const { stored } = defineProps<{ stored: Api['SignInSettings'] }>();
const form = reactive({ ...stored.proxy, addresses: stored.proxy.addresses.join(', ') });
const sent = () => ({
  body: { ...form, addresses: form.addresses.split(/[\s,;]+/).filter(Boolean) },
});
const save = () => answer(api.PUT('/sign-in-settings/proxy', sent()));
const test = () => answer(api.POST('/sign-in-settings/proxy/test', sent()));
</script>

<template>
  <SectionForm :title="t('signInSettings.trustedProxy')" :save="save" :test="test">
    <CheckField v-model="form.isOn" :label="t('signInSettings.signWhoeverProxysHeader')" />
    <p class="muted">
      {{ t('signInSettings.proxyMustReplaceThese') }}
    </p>
    <TextField
      v-model="form.addresses"
      :label="t('signInSettings.theProxysAddresses')"
      :hint="t('signInSettings.addressesRangesSuchCommas')"
    />
    <div class="fields">
      <TextField v-model="form.loginHeader" :label="t('signInSettings.loginHeader')" required />
      <TextField v-model="form.nameHeader" :label="t('signInSettings.nameHeader')" />
      <TextField v-model="form.emailHeader" :label="t('signInSettings.mailHeader')" />
    </div>
    <CheckField v-model="form.createsPeople" :label="t('signInSettings.addPeopleTheirFirst')" />
  </SectionForm>
</template>
