<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import CheckField from '../../fields/CheckField.vue';
import SelectField from '../../fields/SelectField.vue';
import TextField from '../../fields/TextField.vue';
import SecretField from './SecretField.vue';
import SectionForm from './SectionForm.vue';

const SENDING = [
  { value: 'basic', label: 'client_secret_basic' },
  { value: 'post', label: 'client_secret_post' },
] as const;

const { stored } = defineProps<{ stored: Api['SignInSettings'] }>();
const body = reactive({
  ...stored.oidc,
  hasSecret: undefined,
  secret: undefined as string | undefined,
});
const save = () =>
  answer(api.PUT('/sign-in-settings/oidc', { body })).then(() => (body.secret = undefined));
const test = () => answer(api.POST('/sign-in-settings/oidc/test', { body }));
</script>

<template>
  <SectionForm title="OpenID Connect" :save="save" :test="test">
    <CheckField v-model="body.isOn" label="Offer single sign-on" />
    <p v-if="stored.redirectUri" class="muted">
      At the provider, register the redirect URI <code>{{ stored.redirectUri }}</code>
    </p>
    <p v-else class="muted">
      Set ESPALIER_PUBLIC_URL first, so that the provider can send people back.
    </p>
    <div class="fields">
      <TextField v-model="body.issuer" label="Issuer" placeholder="https://id.example.com" />
      <TextField v-model="body.label" label="Name on the button" required />
    </div>
    <div class="fields">
      <TextField v-model="body.clientId" label="Client ID" />
      <SecretField v-model="body.secret" label="Client secret" :is-stored="stored.oidc.hasSecret" />
    </div>
    <div class="fields">
      <SelectField v-model="body.clientAuth" label="The secret is sent as" :options="SENDING" />
      <TextField v-model="body.scopes" label="Scopes" required />
      <TextField v-model="body.loginClaim" label="Claim for a new login" required />
    </div>
    <div>
      <CheckField v-model="body.createsPeople" label="Add people at their first sign-in" />
      <CheckField
        v-model="body.matchesByEmail"
        label="Recognise existing people by a mail address that the provider has verified"
      />
    </div>
  </SectionForm>
</template>
