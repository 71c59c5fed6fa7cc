<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive } from 'vue';
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import CheckField from '../../fields/CheckField.vue';
import TextField from '../../fields/TextField.vue';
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
  <SectionForm title="LDAP or Active Directory" :save="save" :test="test">
    <CheckField v-model="body.isOn" label="Check passwords against the directory" />
    <div class="fields">
      <TextField v-model="body.url" label="Server" placeholder="ldaps://ldap.example.com" />
      <TextField v-model="body.baseDn" label="Base" placeholder="ou=people,dc=example,dc=com" />
    </div>
    <CheckField v-model="body.startTls" label="Use StartTLS on an ldap:// connection" />
    <TextField
      v-model="body.caCertificate"
      label="Certificate authority"
      type="textarea"
      hint="As PEM, if the server’s certificate comes from one of your own."
    />
    <div class="fields">
      <TextField
        v-model="body.bindDn"
        label="Reading account"
        hint="Its DN. Empty reads anonymously."
      />
      <SecretField v-model="body.secret" label="Its password" :is-stored="stored.ldap.hasSecret" />
    </div>
    <div class="row">
      <p class="small muted">Fill in the usual filter and attributes of</p>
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
      label="Filter"
      hint="Only entries that fit it may sign in."
      required
    />
    <div class="fields">
      <TextField v-model="body.loginAttribute" label="Login attribute" required />
      <TextField v-model="body.nameAttribute" label="Name attribute" required />
      <TextField v-model="body.emailAttribute" label="Mail attribute" required />
      <TextField v-model="body.idAttribute" label="Id attribute" required />
    </div>
    <div>
      <CheckField v-model="body.createsPeople" label="Add people at their first sign-in" />
      <CheckField
        v-model="body.fallsBack"
        label="Fall back to local passwords (an administrator’s works either way)"
      />
    </div>
    <p v-if="stored.ldap.url && stored.ldap.baseDn">
      <RouterLink to="/settings/directory">Import people from the directory</RouterLink>
    </p>
  </SectionForm>
</template>
