<script setup lang="ts">
import { reactive, ref, watch } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import CheckField from '../fields/CheckField.vue';
import NumberField from '../fields/NumberField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import SecretField from '../settings/sign-in/SecretField.vue';
import SectionForm from '../settings/sign-in/SectionForm.vue';
import { optionsOf, SECURITIES } from './words';

const USUAL_PORTS = { starttls: 587, tls: 465, none: 25 };

const props = defineProps<{ stored: Api['MailSettings'] }>();
const emit = defineEmits<{ saved: []; tested: [] }>();
const { isOn, host, port, security, login, from } = props.stored;
const body = reactive({
  ...{ isOn: isOn || !host, host, port, security, login, from },
  password: undefined as string | undefined,
});
const to = ref('');

watch(
  () => body.security,
  (now, was) => {
    if (body.port === USUAL_PORTS[was]) body.port = USUAL_PORTS[now];
  },
);

const save = () =>
  answer(api.PUT('/mail-settings', { body })).then(() => (body.password = undefined));
const test = () =>
  answer(
    api.POST('/mail-settings/test', { body: { settings: body, to: to.value || undefined } }),
  ).finally(() => emit('tested'));
</script>

<template>
  <SectionForm
    title="Mail server"
    test-label="Send a test"
    :save="save"
    :test="test"
    @saved="emit('saved')"
  >
    <p v-if="!stored.isOn" class="muted">
      No server is in use, so mail is <RouterLink to="/settings">kept</RouterLink>. What was kept
      isn’t sent when you set one.
    </p>
    <CheckField v-model="body.isOn" label="Send mail through this server" />
    <div class="fields">
      <TextField v-model="body.host" label="Server" placeholder="smtp.example.com" />
      <SelectField v-model="body.security" label="Security" :options="optionsOf(SECURITIES)" />
      <NumberField v-model="body.port" label="Port" :range="[1, 65535]" required />
    </div>
    <div class="fields">
      <TextField v-model="body.login" label="Login" hint="Empty if the server needs none." />
      <SecretField v-model="body.password" label="Password" :is-stored="stored.hasPassword" />
    </div>
    <p v-if="body.login && body.security === 'none'" class="small muted">
      Without security, the password crosses the network as it is.
    </p>
    <div class="fields">
      <div v-if="stored.isSenderFixed" class="stack tight">
        <p class="small muted">Sender, set by ESPALIER_MAIL_FROM</p>
        <p>{{ stored.from }}</p>
      </div>
      <TextField
        v-else
        v-model="body.from"
        label="Sender"
        placeholder="Espalier <work@example.com>"
      />
      <TextField v-model="to" label="Send the test to" hint="Empty for your own address." />
    </div>
  </SectionForm>
</template>
