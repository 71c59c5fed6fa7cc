<script setup lang="ts">
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import DashboardEditor, { type Edit } from './DashboardEditor.vue';
import { nameOf } from './names';

const { id } = defineProps<{ id: string }>();
const router = useRouter();
const load = useLoad(() => answer(api.GET('/dashboards/{id}/default', byId(id))));
const save = (body: Edit) => answer(api.PUT('/dashboards/{id}/default', { ...byId(id), body }));
</script>

<template>
  <div class="page">
    <LoadState v-slot="{ data }" :load="load">
      <PageHeader :title="t('dashboards.defaultOf', { name: nameOf(data) })" />
      <p class="muted">{{ t('dashboards.defaultHint') }}</p>
      <DashboardEditor
        :dashboard="data"
        :save="save"
        is-default
        @closed="router.push('/settings/dashboards')"
      />
    </LoadState>
  </div>
</template>

<style scoped>
.page {
  gap: var(--space-3);
  max-width: 1600px;
}
</style>
