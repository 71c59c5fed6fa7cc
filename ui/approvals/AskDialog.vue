<script setup lang="ts">
/** Offers to ask for whatever change, on any screen, was just refused for want of approval. */
import { useMessage } from 'naive-ui';
import type { Middleware } from 'openapi-fetch';
import { onScopeDispose, ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { type Request, tellAsked } from './asked';
import { termsInWords } from './words';

const message = useMessage();
const offer = ref<{ detail: string; request: Request }>();
const reason = ref('');
const listener: Middleware = {
  async onResponse({ response }) {
    if (response.status !== 409 || response.url.includes('dryRun=true')) return;
    const { code, detail, request }: Api['Problem'] = await response.clone().json();
    if (code === 'approval_needed') offer.value = { detail, request: request as Request };
  },
};
api.use(listener);
onScopeDispose(() => api.eject(listener));

async function ask(request: Request) {
  await answer(api.POST('/approvals', { body: { ...request, reason: reason.value } }));
  reason.value = '';
  message.success(t('approvals.asked'));
  tellAsked(request);
}
</script>

<template>
  <DialogForm
    v-if="offer"
    :title="t('approvals.askForApproval')"
    :confirm="t('approvals.ask')"
    :send="ask.bind(null, offer.request)"
    @closed="offer = undefined"
  >
    <p>{{ t('approvals.nothingHasBeenSaved', { detail: offer.detail }) }}</p>
    <p
      v-for="line in termsInWords(
        offer.request.kind === 'budget' ? offer.request : { edit: offer.request },
      )"
      :key="line"
    >
      <strong>{{ line }}</strong>
    </p>
    <TextField v-model="reason" :label="t('common.why')" type="textarea" :rows="2" focused />
  </DialogForm>
</template>
