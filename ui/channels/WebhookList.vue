<script setup lang="ts">
/** The person’s webhooks. */
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import TextField from '../fields/TextField.vue';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import WebhookItem from './WebhookItem.vue';

const action = useAction();
const webhooks = useLoad(async () => (await answer(api.GET('/webhooks'))).items);
onTopic('webhooks', webhooks.reload);
const url = ref('');
const secrets = ref<Record<string, string>>({});

async function add() {
  const { id, secret } = await answer(api.POST('/webhooks', { body: { url: url.value } }));
  secrets.value[id] = secret;
  url.value = '';
  await webhooks.reload();
}
</script>

<template>
  <section class="card stack" :aria-label="t('channels.webhooks')">
    <h2>{{ t('channels.webhooks') }}</h2>
    <p class="muted">
      {{ t('channels.notificationsPostedProgramSigned') }}
    </p>
    <LoadState v-slot="{ data }" :load="webhooks">
      <WebhookItem
        v-for="webhook in data"
        :key="webhook.id"
        v-model:secret="secrets[webhook.id]"
        :webhook="webhook"
        :reload="webhooks.reload"
      />
    </LoadState>
    <ProblemNote :text="action.error" />
    <form class="row" @submit.prevent="action.run(add)">
      <TextField
        v-model="url"
        class="grow"
        :label="t('channels.webhooksAddress')"
        placeholder="https://example.com/hook"
        :maxlength="2000"
        hide-label
        required
      />
      <NButton attr-type="submit" :loading="action.busy">{{ t('channels.addAWebhook') }}</NButton>
    </form>
  </section>
</template>
