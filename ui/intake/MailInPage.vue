<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import { formatInstant } from '../common/format';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import SettingsHeader from '../settings/SettingsHeader.vue';
import { said } from '../locales/said';
import MailboxForm from './MailboxForm.vue';
import ReceivedMail from './ReceivedMail.vue';

const [action, confirm] = [useAction(), useConfirm()];
const mailbox = useLoad(() => answer(api.GET('/mailbox')));
const [isEditing, polls] = [ref(false), ref(0)];

async function poll() {
  try {
    await answer(api.POST('/mailbox/poll'));
  } finally {
    polls.value++;
    await mailbox.reload();
  }
}

async function saved() {
  await mailbox.reload();
  [isEditing.value, action.error] = [false, ''];
}

async function remove() {
  const text = t('intake.espalierForgetsSettingsPassword');
  const question = {
    title: t('intake.removeTheMailboxQuestion'),
    text,
    confirm: t('common.remove'),
    destructive: true,
  };
  if (await confirm(question)) await answer(api.DELETE('/mailbox')).then(saved);
}
</script>

<template>
  <div class="page">
    <SettingsHeader :title="t('common.mailIn')" />
    <LoadState v-slot="{ data: { settings, lastPoll } }" :load="mailbox">
      <section v-if="settings" class="card stack tight" :aria-label="t('common.status')">
        <div class="row">
          <h2>{{ settings.address }}</h2>
          <span v-if="!settings.isOn" class="tag">{{ t('intake.turnedOff') }}</span>
          <span class="grow" />
          <NButton size="small" :loading="action.busy" @click="action.run(poll)">{{
            t('intake.pollNow')
          }}</NButton>
          <NButton size="small" :aria-expanded="isEditing" @click="isEditing = !isEditing">
            {{ isEditing ? t('intake.closeTheSettings') : t('common.change') }}
          </NButton>
          <NButton size="small" @click="action.run(remove)">{{ t('common.remove') }}</NButton>
        </div>
        <p class="muted" role="status">
          <template v-if="!lastPoll">{{ t('intake.hasntPolledYet') }}</template>
          <template v-else>
            {{
              t('intake.lastPolledTime', {
                time: formatInstant(lastPoll.at),
                value: lastPoll.hasFailed ? '' : `${said(lastPoll.text)}.`,
              })
            }}
          </template>
        </p>
        <ProblemNote :text="action.error || (lastPoll?.hasFailed ? said(lastPoll.text) : '')" />
      </section>
      <p v-else class="muted">
        {{ t('intake.giveEspalierMailboxOwn') }}
      </p>
      <MailboxForm v-if="isEditing || !settings" :stored="settings" @saved="saved" />
      <ReceivedMail :polls="polls" @retried="action.run(poll)" />
    </LoadState>
  </div>
</template>
