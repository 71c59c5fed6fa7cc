<script setup lang="ts">
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import { LIMITS } from '../../engine/limits';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { nameOf } from './names';

const props = defineProps<{ isShared?: boolean; original?: Api['Dashboard'] }>();
const [name, isCopy, router] = [ref(''), ref(false), useRouter()];

async function add() {
  const widgets = isCopy.value ? props.original?.widgets : [];
  const body = { name: name.value, isShared: props.isShared, widgets };
  const { id } = await answer(api.POST('/dashboards', { body }));
  await router.push(`${props.isShared ? '/settings' : ''}/dashboards/${id}`);
}
</script>

<template>
  <DialogForm :title="t('dashboards.newPage')" :confirm="t('dashboards.add')" :send="add">
    <TextField
      v-model="name"
      :label="t('dashboards.name')"
      :maxlength="LIMITS.nameCharacters"
      required
    />
    <CheckField
      v-if="original"
      v-model="isCopy"
      :label="t('dashboards.copy', { name: nameOf(original) })"
    />
  </DialogForm>
</template>
