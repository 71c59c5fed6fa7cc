<script setup lang="ts">
import { answer, api, byId } from '../api/client';
import { useLoad } from '../common/use-load';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import NamedList from './NamedList.vue';

const list = useLoad(() => answer(api.GET('/task-types')));
const words = {
  title: t('settings.typesOfTask'),
  one: t('settings.typeOfTask'),
  add: t('common.addAType'),
  none: t('settings.noneYetTasksGetTypeField'),
};
</script>

<template>
  <NamedList
    :words="words"
    :load="list"
    :blank="{ name: '', prefix: '' }"
    :add="(body) => answer(api.POST('/task-types', { body }))"
    :change="(id, body) => answer(api.PATCH('/task-types/{id}', { ...byId(id), body }))"
    :remove="(id) => answer(api.DELETE('/task-types/{id}', byId(id)))"
  >
    <template #beside="{ item }"
      ><span class="small muted">{{ item.prefix }}1, {{ item.prefix }}2…</span></template
    >
    <template #fields="{ draft }">
      <TextField
        v-model="draft.prefix"
        :label="t('settings.prefixOfItsCodes')"
        :maxlength="20"
        required
      />
    </template>
  </NamedList>
</template>
