<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';

defineProps<{ title: string }>();
const session = useSession();
</script>

<template>
  <div class="stack tight">
    <RouterLink v-if="session.can('settings.manage')" class="small" to="/settings">{{
      t('common.settings')
    }}</RouterLink>
    <PageHeader :title="title"><slot /></PageHeader>
  </div>
</template>
