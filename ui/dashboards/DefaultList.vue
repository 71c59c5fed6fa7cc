<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { t } from '../locales/i18n';
import { nameOf, useDashboards } from './names';
import NewPageDialog from './NewPageDialog.vue';

const [pages, action, confirm, isAdding] = [useDashboards(), useAction(), useConfirm(), ref(false)];
const verbFor = (page: Api['DashboardName']) => (page.isShipped ? 'restore' : 'remove');

async function discard(page: Api['DashboardName']) {
  const isSure = await confirm({
    title: t(`dashboards.${verbFor(page)}Question`, { name: nameOf(page) }),
    text: t(page.isShipped ? 'dashboards.restoreText' : 'dashboards.removeSharedText'),
    confirm: t(`dashboards.${verbFor(page)}`),
    destructive: true,
  });
  if (!isSure) return;
  if (page.isShipped) await answer(api.DELETE('/dashboards/{id}/default', byId(page.id)));
  else await answer(api.DELETE('/dashboards/{id}', byId(page.id)));
  await pages.reload();
}
</script>

<template>
  <section class="card stack" :aria-label="t('dashboards.defaults')">
    <h2>{{ t('dashboards.defaults') }}</h2>
    <LoadState v-slot="{ data }" :load="pages">
      <div v-for="page in data.filter(({ isShared }) => isShared)" :key="page.id" class="row">
        <RouterLink :to="`/settings/dashboards/${page.id}`">{{ nameOf(page) }}</RouterLink>
        <span v-if="page.isHidden" class="tag">{{ t('dashboards.hidden') }}</span>
        <span class="grow" />
        <NButton
          size="tiny"
          quaternary
          :aria-label="`${t(`dashboards.${verbFor(page)}`)}: ${nameOf(page)}`"
          @click="action.run(() => discard(page))"
        >
          {{ t(`dashboards.${verbFor(page)}`) }}
        </NButton>
      </div>
    </LoadState>
    <ProblemNote :text="action.error" />
    <div>
      <NButton @click="isAdding = true">{{ t('dashboards.newPage') }}</NButton>
    </div>
    <NewPageDialog v-if="isAdding" is-shared @closed="isAdding = false" />
  </section>
</template>
