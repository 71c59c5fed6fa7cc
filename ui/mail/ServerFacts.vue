<script setup lang="ts">
/** The settings, where the environment fixes them or the person may not change them. */
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import TextField from '../fields/TextField.vue';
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
    Server: `${host}:${port}`,
    Security: mayBePlain ? 'STARTTLS where offered' : SECURITIES[security],
    Login: login || 'None',
    Sender: from,
  };
});

async function test() {
  finding.value = '';
  const call = api.POST('/mail-settings/test', { body: { to: to.value || undefined } });
  finding.value = (await answer(call).finally(() => emit('tested'))).findings.join(' ');
}
</script>

<template>
  <section class="card stack" aria-label="Mail server">
    <h2>Mail server</h2>
    <p class="muted">
      {{
        stored.isServerFixed
          ? 'The environment sets these, with SMTP_URL and ESPALIER_MAIL_FROM. Change them there.'
          : 'Only administrators can set the server.'
      }}
    </p>
    <dl v-if="stored.isOn" class="fields">
      <div v-for="(value, name) in facts" :key="name">
        <dt class="small muted">{{ name }}</dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
    <p v-else>None is in use, so mail is kept.</p>
    <form v-if="session.me?.isAdmin" class="stack" @submit.prevent="action.run(test)">
      <TextField v-model="to" label="Send the test to" hint="Empty for your own address." />
      <ProblemNote :text="action.error" />
      <p v-if="finding" class="quote" role="status">{{ finding }}</p>
      <div><NButton attr-type="submit" :loading="action.busy">Send a test</NButton></div>
    </form>
  </section>
</template>

<style scoped>
dd {
  overflow-wrap: anywhere;
}
</style>
