<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import { remembered } from '../common/remembered';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';

const session = useSession();
const dismissal = remembered(`espalier.set-up.${session.me?.id}`);
const isWanted = ref(session.can('settings.manage') && !dismissal.get());
const checklist = useLoad(async () => (isWanted.value ? answer(api.GET('/checklist')) : null));

function dismiss() {
  dismissal.set('dismissed');
  isWanted.value = false;
}
</script>

<template>
  <div v-if="isWanted && checklist.data && checklist.data.score < 100" class="card row">
    <p class="grow">
      {{ t('checklist.score', { score: checklist.data.score }) }}.
      <RouterLink to="/dashboards/set-up">{{ t('checklist.open') }}</RouterLink>
    </p>
    <NButton size="small" quaternary @click="dismiss">{{ t('checklist.dismiss') }}</NButton>
  </div>
</template>
