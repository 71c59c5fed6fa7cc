<script setup lang="ts">
import { answer, api } from '../api/client';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';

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
      Allowed hosts: {{ data.hosts || 'none' }}. Secrets: {{ data.secrets || 'none' }}. An
      administrator adds both under Settings.
    </p>
  </LoadState>
</template>
