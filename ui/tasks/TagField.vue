<script setup lang="ts">
import { answer, api } from '../api/client';
import PickField from '../fields/PickField.vue';
import { tagOptions } from '../fields/tag-options';
import { t } from '../locales/i18n';

const tags = defineModel<string[]>({ required: true });

async function find(typed: string) {
  const q = typed.trim();
  const { items } = await answer(api.GET('/tags', { params: { query: { q } } }));
  return tagOptions(q, items);
}
</script>

<template>
  <PickField
    v-model="tags"
    :label="t('common.tags')"
    show-label
    :find="find"
    :placeholder="t('common.typeATag')"
  />
</template>
