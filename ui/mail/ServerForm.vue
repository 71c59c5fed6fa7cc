<script setup lang="ts">
import { reactive, ref, watch } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import CheckField from '../fields/CheckField.vue';
import NumberField from '../fields/NumberField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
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
    :title="t('mail.mailServer')"
    :test-label="t('common.sendATest')"
    :save="save"
    :test="test"
    @saved="emit('saved')"
  >
    <p v-if="!stored.isOn" class="muted">
      <RichText message="mail.noServerUseSo">
        <template #link
          ><RouterLink to="/settings">{{ t('mail.kept') }}</RouterLink></template
        >
      </RichText>
    </p>
    <CheckField v-model="body.isOn" :label="t('mail.sendMailThroughServer')" />
    <div class="fields">
      <TextField v-model="body.host" :label="t('common.server')" placeholder="smtp.example.com" />
      <SelectField
        v-model="body.security"
        :label="t('mail.security')"
        :options="optionsOf(SECURITIES)"
      />
      <NumberField v-model="body.port" :label="t('mail.port')" :range="[1, 65535]" required />
    </div>
    <div class="fields">
      <TextField
        v-model="body.login"
        :label="t('common.login')"
        :hint="t('mail.emptyIfServerNeeds')"
      />
      <SecretField
        v-model="body.password"
        :label="t('common.password')"
        :is-stored="stored.hasPassword"
      />
    </div>
    <p v-if="body.login && body.security === 'none'" class="small muted">
      {{ t('mail.withoutSecurityPasswordCrosses') }}
    </p>
    <div class="fields">
      <div v-if="stored.isSenderFixed" class="stack tight">
        <p class="small muted">{{ t('mail.senderSetEspalierMail') }}</p>
        <p>{{ stored.from }}</p>
      </div>
      <TextField
        v-else
        v-model="body.from"
        :label="t('mail.sender')"
        :placeholder="t('mail.espalierWorkExampleCom')"
      />
      <TextField v-model="to" :label="t('mail.sendTheTestTo')" :hint="t('mail.emptyOwnAddress')" />
    </div>
  </SectionForm>
</template>
