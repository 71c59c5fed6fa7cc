<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive } from 'vue';
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import CheckField from '../../fields/CheckField.vue';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import SecretField from './SecretField.vue';
import SectionForm from './SectionForm.vue';

const PRESETS = {
  OpenLDAP: {
    filter: '(objectClass=person)',
    idAttribute: 'entryUUID',
    loginAttribute: 'uid',
    nameAttribute: 'cn',
    emailAttribute: 'mail',
  },
  'Active Directory': {
    // Users, but not computers, contacts or disabled accounts.
    filter:
      '(&(objectCategory=person)(objectClass=user)(!(userAccountControl:1.2.840.113556.1.4.803:=2)))',
    idAttribute: 'objectGUID',
    loginAttribute: 'sAMAccountName',
    nameAttribute: 'displayName',
    emailAttribute: 'mail',
  },
};

const { stored } = defineProps<{ stored: Api['SignInSettings'] }>();
const body = reactive({
  ...stored.ldap,
  hasSecret: undefined,
  secret: undefined as string | undefined,
});
const save = () =>
  answer(api.PUT('/sign-in-settings/ldap', { body })).then(() => (body.secret = undefined));
const test = () => answer(api.POST('/sign-in-settings/ldap/test', { body }));
</script>

<template>
  <SectionForm :title="t('signInSettings.ldapOrActiveDirectory')" :save="save" :test="test">
    <CheckField v-model="body.isOn" :label="t('signInSettings.checkPasswordsAgainstDirectory')" />
    <div class="fields">
      <TextField
        v-model="body.url"
        :label="t('common.server')"
        placeholder="ldaps://ldap.example.com"
      />
      <TextField
        v-model="body.baseDn"
        :label="t('signInSettings.base')"
        placeholder="ou=people,dc=example,dc=com"
      />
    </div>
    <CheckField v-model="body.startTls" :label="t('signInSettings.useStartTLSLdapConnection')" />
    <TextField
      v-model="body.caCertificate"
      :label="t('signInSettings.certificateAuthority')"
      type="textarea"
      :hint="t('signInSettings.pemIfServersCertificate')"
    />
    <div class="fields">
      <TextField
        v-model="body.bindDn"
        :label="t('signInSettings.readingAccount')"
        :hint="t('signInSettings.dnEmptyReadsAnonymously')"
      />
      <SecretField
        v-model="body.secret"
        :label="t('signInSettings.itsPassword')"
        :is-stored="stored.ldap.hasSecret"
      />
    </div>
    <div class="row">
      <p class="small muted">{{ t('signInSettings.fillUsualFilterAttributes') }}</p>
      <NButton
        v-for="(preset, name) in PRESETS"
        :key="name"
        size="tiny"
        @click="Object.assign(body, preset)"
        >{{ name }}</NButton
      >
    </div>
    <TextField
      v-model="body.filter"
      :label="t('signInSettings.filter')"
      :hint="t('signInSettings.onlyEntriesFitMay')"
      required
    />
    <div class="fields">
      <TextField
        v-model="body.loginAttribute"
        :label="t('signInSettings.loginAttribute')"
        required
      />
      <TextField v-model="body.nameAttribute" :label="t('signInSettings.nameAttribute')" required />
      <TextField
        v-model="body.emailAttribute"
        :label="t('signInSettings.mailAttribute')"
        required
      />
      <TextField v-model="body.idAttribute" :label="t('signInSettings.idAttribute')" required />
    </div>
    <div>
      <CheckField v-model="body.createsPeople" :label="t('signInSettings.addPeopleTheirFirst')" />
      <CheckField v-model="body.fallsBack" :label="t('signInSettings.fallBackLocalPasswords')" />
    </div>
    <p v-if="stored.ldap.url && stored.ldap.baseDn">
      <RouterLink to="/settings/directory">{{
        t('signInSettings.importPeopleDirectory')
      }}</RouterLink>
    </p>
  </SectionForm>
</template>
