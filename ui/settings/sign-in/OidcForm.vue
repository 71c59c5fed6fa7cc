<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import CheckField from '../../fields/CheckField.vue';
import SelectField from '../../fields/SelectField.vue';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import RichText from '../../locales/RichText.vue';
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
  <SectionForm :title="t('signInSettings.openIDConnect')" :save="save" :test="test">
    <CheckField v-model="body.isOn" :label="t('signInSettings.offerSingleSignOn')" />
    <p v-if="stored.redirectUri" class="muted">
      <RichText message="signInSettings.providerRegisterRedirectUri">
        <template #redirectUri
          ><code>{{ stored.redirectUri }}</code></template
        >
      </RichText>
    </p>
    <p v-else class="muted">
      {{ t('signInSettings.setEspalierPublicUrl') }}
    </p>
    <div class="fields">
      <TextField
        v-model="body.issuer"
        :label="t('signInSettings.issuer')"
        placeholder="https://id.example.com"
      />
      <TextField v-model="body.label" :label="t('signInSettings.nameOnTheButton')" required />
    </div>
    <div class="fields">
      <TextField v-model="body.clientId" :label="t('signInSettings.clientId')" />
      <SecretField
        v-model="body.secret"
        :label="t('signInSettings.clientSecret')"
        :is-stored="stored.oidc.hasSecret"
      />
    </div>
    <div class="fields">
      <SelectField
        v-model="body.clientAuth"
        :label="t('signInSettings.secretSent')"
        :options="SENDING"
      />
      <TextField v-model="body.scopes" :label="t('signInSettings.scopes')" required />
      <TextField v-model="body.loginClaim" :label="t('signInSettings.claimNewLogin')" required />
    </div>
    <div>
      <CheckField v-model="body.createsPeople" :label="t('signInSettings.addPeopleTheirFirst')" />
      <CheckField
        v-model="body.matchesByEmail"
        :label="t('signInSettings.recogniseExistingPeopleMail')"
      />
    </div>
  </SectionForm>
</template>
