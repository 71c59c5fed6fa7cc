<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import ProtocolDialog from './ProtocolDialog.vue';
import ProtocolRegister from './ProtocolRegister.vue';

const manages = useSession().can('settings.manage');
const pages = usePages((cursor) =>
  answer(api.GET('/protocols', { params: { query: { cursor } } })),
);
const chosen = useQuery('counter');
const shown = computed(
  () => pages.data?.items.find(({ id }) => id === chosen.value) ?? pages.data?.items[0],
);
const editing = ref<{ protocol?: Api['Protocol'] }>();

async function changed(id: string) {
  await pages.reload();
  chosen.value = id;
}
</script>

<template>
  <div class="page narrow">
    <PageHeader :title="t('protocols.protocolNumbers')">
      <template v-if="manages">
        <NButton v-if="shown" @click="editing = { protocol: shown }">{{
          t('protocols.editTheCounter')
        }}</NButton>
        <NButton @click="editing = {}">{{ t('protocols.newCounter') }}</NButton>
      </template>
    </PageHeader>
    <PagedList :pages="pages">
      <template #default="{ items }">
        <div class="tabs">
          <RouterLink
            v-for="{ id, name } in items"
            :key="id"
            :to="{ query: { counter: id } }"
            :aria-current="id === shown?.id ? 'page' : false"
            >{{ name }}</RouterLink
          >
        </div>
        <ProtocolRegister v-if="shown" :id="shown.id" :key="shown.id" />
      </template>
      <template #empty>
        <EmptyState :title="t('protocols.noCounters')">{{
          manages ? t('protocols.addOneLettersOffers') : t('protocols.administratorCanAddOne')
        }}</EmptyState>
      </template>
    </PagedList>
    <ProtocolDialog
      v-if="editing"
      :protocol="editing.protocol"
      :changed="changed"
      @closed="editing = undefined"
    />
  </div>
</template>
