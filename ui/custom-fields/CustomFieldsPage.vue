<script setup lang="ts">
import { HOLDERS } from '../../engine/custom-fields/kinds';
import { answer, api } from '../api/client';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import FormList from '../custom-forms/FormList.vue';
import { t } from '../locales/i18n';
import SettingsHeader from '../settings/SettingsHeader.vue';
import { useSession } from '../session/store';
import NotFoundPage from '../shell/NotFoundPage.vue';
import FieldList from './FieldList.vue';

const session = useSession();
const fields = useLoad(() => answer(api.GET('/custom-fields')));
</script>

<template>
  <div v-if="session.can('settings.manage')" class="page narrow">
    <SettingsHeader :title="t('customFields.withForms')" />
    <p class="muted">{{ t('customFields.purpose') }}</p>
    <LoadState v-slot="{ data }" :load="fields">
      <FieldList
        v-for="holder in HOLDERS"
        :key="holder"
        :holder="holder"
        :fields="data.items.filter((field) => field.holder === holder)"
        :changed="fields.reload"
      />
    </LoadState>
    <FormList />
  </div>
  <NotFoundPage v-else />
</template>
