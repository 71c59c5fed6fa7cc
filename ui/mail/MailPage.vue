<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { answer, api } from '../api/client';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import SettingsHeader from '../settings/SettingsHeader.vue';
import { useSession } from '../session/store';
import NotFoundPage from '../shell/NotFoundPage.vue';
import DeliveryLog from './DeliveryLog.vue';
import ServerFacts from './ServerFacts.vue';
import ServerForm from './ServerForm.vue';

const session = useSession();
const settings = useLoad(() => answer(api.GET('/mail-settings')));
const log = useTemplateRef('log');
</script>

<template>
  <div v-if="session.can('settings.manage')" class="page narrow">
    <SettingsHeader :title="t('common.mailOut')" />
    <LoadState v-slot="{ data }" :load="settings">
      <p v-if="!data.hasLinks" class="quote">
        {{ t('mail.mailNoLinksButtons') }}
      </p>
      <ServerFacts
        v-if="data.isServerFixed || !session.me?.isAdmin"
        :stored="data"
        @tested="log?.reload()"
      />
      <ServerForm v-else :stored="data" @saved="settings.reload" @tested="log?.reload()" />
      <DeliveryLog ref="log" :has-server="data.isOn" />
    </LoadState>
  </div>
  <NotFoundPage v-else />
</template>
