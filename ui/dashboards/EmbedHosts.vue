<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

const [action, confirm, typed] = [useAction(), useConfirm(), ref('')];
const hosts = useLoad(() => answer(api.GET('/embed-hosts')));

async function allow() {
  await answer(api.POST('/embed-hosts', { body: { host: typed.value } }));
  typed.value = '';
  await hosts.reload();
}

async function forbid({ id, host }: Api['EmbedHost']) {
  const title = t('dashboards.removeQuestion', { name: host });
  const text = t('dashboards.forbidText');
  if (!(await confirm({ title, text, confirm: t('common.remove'), destructive: true }))) return;
  await answer(api.DELETE('/embed-hosts/{id}', byId(id)));
  await hosts.reload();
}
</script>

<template>
  <section class="card stack" :aria-label="t('dashboards.hosts')">
    <h2>{{ t('dashboards.hosts') }}</h2>
    <p class="muted">{{ t('dashboards.hostsHint') }}</p>
    <LoadState v-slot="{ data }" :load="hosts">
      <p v-for="entry in data.items" :key="entry.id" class="row">
        <span class="grow">{{ entry.host }}</span>
        <NButton
          size="tiny"
          quaternary
          :aria-label="t('dashboards.removeWidget', { title: entry.host })"
          @click="action.run(() => forbid(entry))"
        >
          {{ t('common.remove') }}
        </NButton>
      </p>
    </LoadState>
    <form class="row" @submit.prevent="action.run(allow)">
      <TextField
        v-model="typed"
        class="grow"
        :label="t('dashboards.host')"
        placeholder="status.example.com"
        hide-label
        required
      />
      <NButton attr-type="submit">{{ t('dashboards.allow') }}</NButton>
    </form>
    <ProblemNote :text="action.error" />
  </section>
</template>
