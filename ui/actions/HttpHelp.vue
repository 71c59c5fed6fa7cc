<script setup lang="ts">
import { answer, api } from '../api/client';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';

const known = useLoad(async () => {
  const [hosts, secrets] = await Promise.all([
    answer(api.GET('/allowed-hosts')),
    answer(api.GET('/secrets')),
  ]);
  return {
    hosts: hosts.items.map(({ host }) => host).join(', '),
    secrets: secrets.items.map(({ name }) => `{{ secrets.${name} }}`).join(', '),
  };
});
</script>

<template>
  <LoadState v-slot="{ data }" :load="known">
    <p class="small muted">
      {{
        t('actions.allowedHostsHosts', {
          hosts: data.hosts || t('common.noneInline'),
          secrets: data.secrets || t('common.noneInline'),
        })
      }}
    </p>
  </LoadState>
</template>
