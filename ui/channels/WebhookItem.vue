<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { counted, formatInstant } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import ShownOnce from './ShownOnce.vue';

const { webhook, reload } = defineProps<{ webhook: Api['Webhook']; reload(): Promise<void> }>();
const secret = defineModel<string>('secret');
const [action, testing, confirm] = [useAction(), useAction(), useConfirm()];
const own = byId(webhook.id);

const LOOKS = {
  pending: ['Waiting', 'waiting'],
  delivered: ['Delivered', 'done'],
  failed: ['Failed', 'failed'],
  dropped: ['Dropped', 'skipped'],
};

const change = (work: () => Promise<unknown>) => action.run(() => work().then(reload));

const test = () => testing.run(() => answer(api.POST('/webhooks/{id}/test', own)).then(reload));
const toggle = () => answer(api.PATCH('/webhooks/{id}', { ...own, body: { isOn: !webhook.isOn } }));
const retry = (id: string) => answer(api.POST('/webhook-deliveries/{id}/retry', byId(id)));

async function renew() {
  const text = 'The receiver will need the new one to check what it gets.';
  if (await confirm({ title: 'Replace the secret?', text, confirm: 'Replace' }))
    secret.value = (await answer(api.POST('/webhooks/{id}/secret', own))).secret;
}

async function remove() {
  const text = `Nothing more will be sent to ${webhook.url}, not even what still waits.`;
  if (await confirm({ title: 'Remove the webhook?', text, confirm: 'Remove', destructive: true }))
    await answer(api.DELETE('/webhooks/{id}', own));
}
</script>

<template>
  <div class="card stack" role="group" :aria-label="webhook.url">
    <div class="row">
      <h3 class="grow">
        {{ webhook.url }} <span v-if="!webhook.isOn" class="tag status-suspended">Off</span>
      </h3>
      <NButton size="tiny" :loading="testing.busy" @click="test">Send a test</NButton>
      <NButton size="tiny" @click="change(toggle)">Turn {{ webhook.isOn ? 'off' : 'on' }}</NButton>
      <NButton size="tiny" @click="change(renew)">New secret</NButton>
      <NButton size="tiny" @click="change(remove)">Remove</NButton>
    </div>
    <ShownOnce v-if="secret" what="the signing secret" :secret="secret" />
    <ProblemNote :text="action.error || testing.error" />
    <ul v-if="webhook.deliveries.length" class="stack tight" aria-label="Recent deliveries">
      <li v-for="delivery in webhook.deliveries" :key="delivery.id" class="row top">
        <div class="state">
          <span class="tag" :class="`status-${LOOKS[delivery.state][1]}`">{{
            LOOKS[delivery.state][0]
          }}</span>
        </div>
        <div class="grow">
          <p>{{ delivery.title }}</p>
          <p class="small muted">
            {{ formatInstant(delivery.createdAt) }}. {{ delivery.result }}
            <template v-if="delivery.attempts > 1"
              >{{ counted(delivery.attempts, 'attempt') }}.
            </template>
            <template v-if="delivery.nextAt && delivery.attempts"
              >Next attempt {{ formatInstant(delivery.nextAt) }}.</template
            >
          </p>
        </div>
        <NButton
          v-if="delivery.canRetry && webhook.isOn"
          size="tiny"
          :aria-label="`Retry: ${delivery.title}`"
          @click="change(() => retry(delivery.id))"
          >Retry</NButton
        >
      </li>
    </ul>
    <p v-else class="muted">Nothing has been sent yet.</p>
  </div>
</template>

<style scoped>
.state {
  width: 76px;
}
h3.grow {
  flex-basis: 200px;
}
</style>
