<script setup lang="ts">
/** The settings, where the environment fixes them or the person may not change them. */
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import { SECURITIES } from './words';

const props = defineProps<{ stored: Api['MailSettings'] }>();
const emit = defineEmits<{ tested: [] }>();
const [session, action] = [useSession(), useAction()];
const [to, finding] = [ref(''), ref('')];

const facts = computed(() => {
  const { host, port, security, login, from, isServerFixed } = props.stored;
  const mayBePlain = isServerFixed && security === 'starttls';
  return {
    [t('common.server')]: `${host}:${port}`,
    [t('mail.security')]: mayBePlain ? t('mail.starttlsWhereOffered') : SECURITIES.value[security],
    [t('common.login')]: login || t('common.noneLabel'),
    [t('mail.sender')]: from,
  };
});

async function test() {
  finding.value = '';
  const call = api.POST('/mail-settings/test', { body: { to: to.value || undefined } });
  finding.value = (await answer(call).finally(() => emit('tested'))).findings.join(' ');
}
</script>

<template>
  <section class="card stack" :aria-label="t('mail.mailServer')">
    <h2>{{ t('mail.mailServer') }}</h2>
    <p class="muted">
      {{
        stored.isServerFixed
          ? t('mail.environmentSetsTheseSmtp')
          : t('mail.onlyAdministratorsCanSet')
      }}
    </p>
    <dl v-if="stored.isOn" class="fields">
      <div v-for="(value, name) in facts" :key="name">
        <dt class="small muted">{{ name }}</dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
    <p v-else>{{ t('mail.noneUseSoMail') }}</p>
    <form v-if="session.me?.isAdmin" class="stack" @submit.prevent="action.run(test)">
      <TextField v-model="to" :label="t('mail.sendTheTestTo')" :hint="t('mail.emptyOwnAddress')" />
      <ProblemNote :text="action.error" />
      <p v-if="finding" class="quote" role="status">{{ finding }}</p>
      <div>
        <NButton attr-type="submit" :loading="action.busy">{{ t('common.sendATest') }}</NButton>
      </div>
    </form>
  </section>
</template>

<style scoped>
dd {
  overflow-wrap: anywhere;
}
</style>
