<script setup lang="ts">
import { computed } from 'vue';
import { answer, api, byId } from '../../api/client';
import { t } from '../../locales/i18n';
import NamedList from '../../settings/NamedList.vue';
import { useIssueSettings } from '../store';

const settings = useIssueSettings();
const list = computed(() => ({
  data: { items: settings.types },
  error: '',
  reload: settings.reload,
}));
const words = {
  title: t('issues.typesOfIssue'),
  one: t('issues.typeOfIssue'),
  add: t('common.addAType'),
  none: t('common.noneYet'),
};
</script>

<template>
  <NamedList
    :words="words"
    :load="list"
    :blank="{ name: '' }"
    :add="(body) => answer(api.POST('/issue-types', { body }))"
    :change="(id, body) => answer(api.PATCH('/issue-types/{id}', { ...byId(id), body }))"
    :remove="(id) => answer(api.DELETE('/issue-types/{id}', byId(id)))"
  />
</template>
