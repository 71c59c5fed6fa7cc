<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import { formatInstant } from '../common/format';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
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
  const text =
    'Espalier forgets its settings and password. Replies and help-desk mail no longer arrive. What was received stays.';
  const question = { title: 'Remove the mailbox?', text, confirm: 'Remove', destructive: true };
  if (await confirm(question)) await answer(api.DELETE('/mailbox')).then(saved);
}
</script>

<template>
  <div class="page">
    <PageHeader title="Mail in" />
    <LoadState v-slot="{ data: { settings, lastPoll } }" :load="mailbox">
      <section v-if="settings" class="card stack tight" aria-label="Status">
        <div class="row">
          <h2>{{ settings.address }}</h2>
          <span v-if="!settings.isOn" class="tag">Turned off</span>
          <span class="grow" />
          <NButton size="small" :loading="action.busy" @click="action.run(poll)">Poll now</NButton>
          <NButton size="small" :aria-expanded="isEditing" @click="isEditing = !isEditing">
            {{ isEditing ? 'Close the settings' : 'Change' }}
          </NButton>
          <NButton size="small" @click="action.run(remove)">Remove</NButton>
        </div>
        <p class="muted" role="status">
          <template v-if="!lastPoll">It hasn’t been polled yet.</template>
          <template v-else>
            Last polled {{ formatInstant(lastPoll.at) }}.
            {{ lastPoll.hasFailed ? '' : `${lastPoll.text}.` }}
          </template>
        </p>
        <ProblemNote :text="action.error || (lastPoll?.hasFailed ? lastPoll.text : '')" />
      </section>
      <p v-else class="muted">
        Give Espalier a mailbox of its own. People can then answer its mail, write to a task’s
        diary, file issues and to-dos, and give a task a help-desk address.
      </p>
      <MailboxForm v-if="isEditing || !settings" :stored="settings" @saved="saved" />
      <ReceivedMail :polls="polls" @retried="action.run(poll)" />
    </LoadState>
  </div>
</template>
