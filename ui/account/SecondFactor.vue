<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import TextField from '../fields/TextField.vue';
import PasswordDialog, { type GuardedChange } from './PasswordDialog.vue';
import QrCode from './QrCode.vue';

defineProps<{ codesLeft: number | null }>();
const emit = defineEmits<{ changed: [] }>();

const action = useAction();
const asking = ref<GuardedChange>();
const begun = ref<{ key: string; uri: string }>();
const code = ref('');
const codes = ref<string[]>([]);

function show({ recoveryCodes }: { recoveryCodes: string[] }) {
  [codes.value, begun.value, code.value] = [recoveryCodes, undefined, ''];
  emit('changed');
}

const turnOn = () =>
  answer(api.PUT('/session/second-factor', { body: { code: code.value } })).then(show);

const BEGIN: GuardedChange = {
  title: 'Set up a second factor',
  text: 'You need an authenticator app, on your phone or in a password manager.',
  confirm: 'Continue',
  send: async (body) => (begun.value = await answer(api.POST('/session/second-factor', { body }))),
};
const RENEW: GuardedChange = {
  title: 'Make new recovery codes?',
  text: 'The ones you have stop working.',
  confirm: 'Make them',
  send: (body) => answer(api.POST('/session/second-factor/recovery-codes', { body })).then(show),
};
const REMOVE: GuardedChange = {
  title: 'Turn the second factor off?',
  text: 'Your password alone will sign you in.',
  confirm: 'Turn it off',
  send: (body) =>
    answer(api.POST('/session/second-factor/removal', { body })).then(() =>
      show({ recoveryCodes: [] }),
    ),
};
</script>

<template>
  <section class="card stack" aria-label="Second factor">
    <h2>Second factor</h2>
    <form v-if="begun" class="row top" @submit.prevent="action.run(turnOn)">
      <QrCode :text="begun.uri" />
      <div class="steps stack">
        <p>
          Scan this with your app, or type in the key <code>{{ begun.key }}</code>
        </p>
        <TextField
          v-model="code"
          label="Code that the app shows"
          autocomplete="one-time-code"
          required
        />
        <ProblemNote :text="action.error" />
        <div class="row">
          <NButton type="primary" attr-type="submit" :loading="action.busy">Turn on</NButton>
          <NButton @click="begun = undefined">Cancel</NButton>
        </div>
      </div>
    </form>
    <template v-else-if="codesLeft === null">
      <p class="muted">
        Off. With it on, signing in takes a code from an app as well as your password.
      </p>
      <div><NButton @click="asking = BEGIN">Set up</NButton></div>
    </template>
    <template v-else>
      <p>On, with {{ counted(codesLeft, 'recovery code') }} left.</p>
      <div v-if="codes.length" class="stack tight" role="status">
        <p>
          Keep these somewhere safe now; they aren’t shown again. Each stands in for the app once.
        </p>
        <ul class="codes">
          <li v-for="each in codes" :key="each">
            <code>{{ each }}</code>
          </li>
        </ul>
      </div>
      <div class="row">
        <NButton @click="asking = RENEW">New recovery codes</NButton>
        <NButton @click="asking = REMOVE">Turn off</NButton>
      </div>
    </template>
    <PasswordDialog v-if="asking" :change="asking" @closed="asking = undefined" />
  </section>
</template>

<style scoped>
.steps {
  flex: 1 1 240px;
}
.codes {
  columns: 180px 2;
}
</style>
