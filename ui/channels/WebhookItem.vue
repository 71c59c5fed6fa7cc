<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { counted, formatInstant } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { t } from '../locales/i18n';
import { said, saidIfOwn } from '../locales/said';
import ShownOnce from './ShownOnce.vue';

const { webhook, reload } = defineProps<{ webhook: Api['Webhook']; reload(): Promise<void> }>();
const secret = defineModel<string>('secret');
const [action, testing, confirm] = [useAction(), useAction(), useConfirm()];
const own = byId(webhook.id);

const LOOKS = {
  pending: [t('common.waiting'), 'waiting'],
  delivered: [t('channels.delivered'), 'done'],
  failed: [t('common.failed'), 'failed'],
  dropped: [t('common.dropped'), 'skipped'],
};

const change = (work: () => Promise<unknown>) => action.run(() => work().then(reload));

const test = () => testing.run(() => answer(api.POST('/webhooks/{id}/test', own)).then(reload));
const toggle = () => answer(api.PATCH('/webhooks/{id}', { ...own, body: { isOn: !webhook.isOn } }));
const retry = (id: string) => answer(api.POST('/webhook-deliveries/{id}/retry', byId(id)));

async function renew() {
  const text = t('channels.receiverNeedNewOne');
  if (
    await confirm({
      title: t('channels.replaceTheSecretQuestion'),
      text,
      confirm: t('common.replace'),
    })
  )
    secret.value = (await answer(api.POST('/webhooks/{id}/secret', own))).secret;
}

async function remove() {
  const text = t('channels.nothingMoreSentNot', { url: webhook.url });
  if (
    await confirm({
      title: t('channels.removeTheWebhookQuestion'),
      text,
      confirm: t('common.remove'),
      destructive: true,
    })
  )
    await answer(api.DELETE('/webhooks/{id}', own));
}
</script>

<template>
  <div class="card stack" role="group" :aria-label="webhook.url">
    <div class="row">
      <h3 class="grow">
        {{ webhook.url }}
        <span v-if="!webhook.isOn" class="tag status-suspended">{{ t('channels.off') }}</span>
      </h3>
      <NButton size="tiny" :loading="testing.busy" @click="test">{{
        t('common.sendATest')
      }}</NButton>
      <NButton size="tiny" @click="change(toggle)">{{
        webhook.isOn ? t('common.turnOff') : t('channels.turnOn')
      }}</NButton>
      <NButton size="tiny" @click="change(renew)">{{ t('channels.newSecret') }}</NButton>
      <NButton size="tiny" @click="change(remove)">{{ t('common.remove') }}</NButton>
    </div>
    <ShownOnce v-if="secret" :text="t('channels.copySigningSecretNow')" :secret="secret" />
    <ProblemNote :text="action.error || testing.error" />
    <ul
      v-if="webhook.deliveries.length"
      class="stack tight"
      :aria-label="t('channels.recentDeliveries')"
    >
      <li v-for="delivery in webhook.deliveries" :key="delivery.id" class="row top">
        <div class="state">
          <span class="tag" :class="`status-${LOOKS[delivery.state][1]}`">{{
            LOOKS[delivery.state][0]
          }}</span>
        </div>
        <div class="grow">
          <p>{{ saidIfOwn(delivery.title) }}</p>
          <p class="small muted">
            {{ formatInstant(delivery.createdAt) }}. {{ said(delivery.result ?? '') }}
            <template v-if="delivery.attempts > 1"
              >{{ counted(delivery.attempts, 'channels.numberAttempts') }}.
            </template>
            <template v-if="delivery.nextAt && delivery.attempts">{{
              t('channels.nextAttemptTime', { time: formatInstant(delivery.nextAt) })
            }}</template>
          </p>
        </div>
        <NButton
          v-if="delivery.canRetry && webhook.isOn"
          size="tiny"
          :aria-label="t('channels.retryTitle', { title: delivery.title })"
          @click="change(() => retry(delivery.id))"
          >{{ t('common.retry') }}</NButton
        >
      </li>
    </ul>
    <p v-else class="muted">{{ t('channels.nothingSentYet') }}</p>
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
