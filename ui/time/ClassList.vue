<script setup lang="ts">
import { answer, api, byId } from '../api/client';
import { useLoad } from '../common/use-load';
import CheckField from '../fields/CheckField.vue';
import { t } from '../locales/i18n';
import NamedList from '../settings/NamedList.vue';

const list = useLoad(() => answer(api.GET('/worklog-classes')));
const words = {
  title: t('time.classesOfWork'),
  one: t('time.classOfWork'),
  add: t('time.addAClass'),
  none: t('time.noneYet'),
};
</script>

<template>
  <NamedList
    :words="words"
    :load="list"
    :blank="{ name: '', isFinal: false as boolean }"
    :add="(body) => answer(api.POST('/worklog-classes', { body }))"
    :change="(id, body) => answer(api.PATCH('/worklog-classes/{id}', { ...byId(id), body }))"
    :remove="(id) => answer(api.DELETE('/worklog-classes/{id}', byId(id)))"
  >
    <template #beside="{ item }"
      ><span v-if="item.isFinal" class="tag">{{ t('time.final') }}</span></template
    >
    <template #fields="{ draft }">
      <CheckField v-model="draft.isFinal" :label="t('time.finalOnlyManagersGive')" />
    </template>
  </NamedList>
</template>
