<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import CheckField from '../fields/CheckField.vue';
import NumberField from '../fields/NumberField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import SectionForm from '../settings/sign-in/SectionForm.vue';

const PROTOCOLS = [
  { value: 'imap', label: 'IMAP' },
  { value: 'pop3', label: 'POP3' },
] as const;
const SECURITIES = [
  { value: 'tls', label: 'TLS' },
  { value: 'starttls', label: 'STARTTLS' },
  { value: 'none', label: t('common.noneLabel') },
] as const;
const BLANK: NonNullable<Api['Mailbox']['settings']> = {
  ...{ isOn: true, address: '', protocol: 'imap', host: '', port: null, security: 'tls' },
  ...{ caCertificate: '', user: '', folder: 'INBOX' },
  ...{ authservId: '', needsPass: false, deletesTaken: false },
};

const { stored } = defineProps<{ stored: Api['Mailbox']['settings'] }>();
const form = reactive({ ...(stored ?? BLANK), password: '' });
const request = () => ({ body: { ...form, password: form.password || undefined } });
const save = () => answer(api.PUT('/mailbox', request()));
const test = () => answer(api.POST('/mailbox/test', request()));
</script>

<template>
  <SectionForm :title="t('intake.mailbox')" :save="save" :test="test">
    <TextField
      v-model="form.address"
      :label="t('common.address')"
      type="email"
      placeholder="work@example.com"
      required
    />
    <div class="fields">
      <SelectField v-model="form.protocol" :label="t('intake.protocol')" :options="PROTOCOLS" />
      <TextField
        v-model="form.host"
        :label="t('common.server')"
        placeholder="mail.example.com"
        required
      />
      <SelectField v-model="form.security" :label="t('intake.encryption')" :options="SECURITIES" />
      <NumberField v-model="form.port" :label="t('intake.portIfNotUsual')" :range="[1, 65535]" />
    </div>
    <div class="fields">
      <TextField v-model="form.user" :label="t('common.account')" required />
      <TextField
        v-model="form.password"
        :label="t('common.password')"
        type="password"
        autocomplete="new-password"
        :required="!stored"
        :hint="stored ? t('intake.oneIsStored') : t('common.nobodyCanSeeAgain')"
      />
      <TextField
        v-if="form.protocol === 'imap'"
        v-model="form.folder"
        :label="t('common.folder')"
        required
      />
    </div>
    <TextField
      v-if="form.security !== 'none'"
      v-model="form.caCertificate"
      :label="t('intake.certificateAuthority')"
      type="textarea"
      :hint="t('intake.pemIfServersCertificate')"
    />
    <TextField
      v-model="form.authservId"
      :label="t('intake.receivingServer')"
      placeholder="mx.example.com"
      :hint="t('intake.nameAuthenticationResultsHeader')"
    />
    <div>
      <CheckField v-model="form.needsPass" :label="t('intake.giveMailSendersRights')" />
      <CheckField v-model="form.deletesTaken" :label="t('intake.deleteServerAllMail')" />
      <CheckField v-model="form.isOn" :label="t('intake.readMailboxRegularlyReplies')" />
    </div>
  </SectionForm>
</template>
