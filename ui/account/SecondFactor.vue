<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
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

const beginning = (): GuardedChange => ({
  title: t('secondFactor.beginTitle'),
  text: t('secondFactor.beginText'),
  confirm: t('common.continue'),
  send: async (body) => (begun.value = await answer(api.POST('/session/second-factor', { body }))),
});
const renewing = (): GuardedChange => ({
  title: t('secondFactor.renewTitle'),
  text: t('secondFactor.renewText'),
  confirm: t('secondFactor.renewConfirm'),
  send: (body) => answer(api.POST('/session/second-factor/recovery-codes', { body })).then(show),
});
const removing = (): GuardedChange => ({
  title: t('secondFactor.removeTitle'),
  text: t('secondFactor.removeText'),
  confirm: t('secondFactor.removeConfirm'),
  send: (body) =>
    answer(api.POST('/session/second-factor/removal', { body })).then(() =>
      show({ recoveryCodes: [] }),
    ),
});
</script>

<template>
  <section class="card stack" :aria-label="t('secondFactor.title')">
    <h2>{{ t('secondFactor.title') }}</h2>
    <form v-if="begun" class="row top" @submit.prevent="action.run(turnOn)">
      <QrCode :text="begun.uri" />
      <div class="steps stack">
        <p>
          {{ t('secondFactor.scan') }} <code>{{ begun.key }}</code>
        </p>
        <TextField
          v-model="code"
          :label="t('secondFactor.code')"
          autocomplete="one-time-code"
          required
        />
        <ProblemNote :text="action.error" />
        <div class="row">
          <NButton type="primary" attr-type="submit" :loading="action.busy">{{
            t('secondFactor.turnOn')
          }}</NButton>
          <NButton @click="begun = undefined">{{ t('common.cancel') }}</NButton>
        </div>
      </div>
    </form>
    <template v-else-if="codesLeft === null">
      <p class="muted">
        {{ t('secondFactor.off') }}
      </p>
      <div>
        <NButton @click="asking = beginning()">{{ t('secondFactor.setUp') }}</NButton>
      </div>
    </template>
    <template v-else>
      <p>{{ t('secondFactor.on', {}, codesLeft) }}</p>
      <div v-if="codes.length" class="stack tight" role="status">
        <p>
          {{ t('secondFactor.keep') }}
        </p>
        <ul class="codes">
          <li v-for="each in codes" :key="each">
            <code>{{ each }}</code>
          </li>
        </ul>
      </div>
      <div class="row">
        <NButton @click="asking = renewing()">{{ t('secondFactor.renew') }}</NButton>
        <NButton @click="asking = removing()">{{ t('secondFactor.turnOff') }}</NButton>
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
