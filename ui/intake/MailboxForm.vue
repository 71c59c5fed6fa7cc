<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import CheckField from '../fields/CheckField.vue';
import NumberField from '../fields/NumberField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import SectionForm from '../settings/sign-in/SectionForm.vue';

const PROTOCOLS = [
  { value: 'imap', label: 'IMAP' },
  { value: 'pop3', label: 'POP3' },
] as const;
const SECURITIES = [
  { value: 'tls', label: 'TLS' },
  { value: 'starttls', label: 'STARTTLS' },
  { value: 'none', label: 'None' },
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
  <SectionForm title="Mailbox" :save="save" :test="test">
    <TextField
      v-model="form.address"
      label="Address"
      type="email"
      placeholder="work@example.com"
      required
    />
    <div class="fields">
      <SelectField v-model="form.protocol" label="Protocol" :options="PROTOCOLS" />
      <TextField v-model="form.host" label="Server" placeholder="mail.example.com" required />
      <SelectField v-model="form.security" label="Encryption" :options="SECURITIES" />
      <NumberField v-model="form.port" label="Port, if not the usual one" :range="[1, 65535]" />
    </div>
    <div class="fields">
      <TextField v-model="form.user" label="Account" required />
      <TextField
        v-model="form.password"
        label="Password"
        type="password"
        autocomplete="new-password"
        :required="!stored"
        :hint="stored ? 'One is stored. Leave this empty to keep it.' : 'Nobody can see it again.'"
      />
      <TextField v-if="form.protocol === 'imap'" v-model="form.folder" label="Folder" required />
    </div>
    <TextField
      v-if="form.security !== 'none'"
      v-model="form.caCertificate"
      label="Certificate authority"
      type="textarea"
      hint="As PEM, if the server’s certificate comes from one of your own."
    />
    <TextField
      v-model="form.authservId"
      label="Receiving server"
      placeholder="mx.example.com"
      hint="Its name in the Authentication-Results header, which Test shows. Only its DMARC verdict counts. Empty trusts the topmost such header."
    />
    <div>
      <CheckField
        v-model="form.needsPass"
        label="Give a mail its sender’s rights only if DMARC passes"
      />
      <CheckField
        v-model="form.deletesTaken"
        label="Delete from the server all mail that was taken in"
      />
      <CheckField
        v-model="form.isOn"
        label="Read this mailbox regularly, and have replies go to it"
      />
    </div>
  </SectionForm>
</template>
