<script setup lang="ts">
import { reactive } from 'vue';
import AreaField from '../access/AreaField.vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import CheckField from '../fields/CheckField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

const KINDS = [
  { value: 'folder', label: t('storages.folderServer') },
  { value: 'subversion', label: t('storages.aSubversionRepository') },
] as const;

const { storage = undefined } = defineProps<{ storage?: Api['Storage'] }>();
const emit = defineEmits<{ saved: [] }>();
const form = reactive({
  name: storage?.name ?? '',
  kind: storage?.kind ?? 'folder',
  location: storage?.location ?? '',
  areaId: storage?.areaId ?? null,
  isWritable: storage?.isWritable ?? false,
  login: storage?.login ?? '',
  password: '',
});

async function save() {
  const isWritable = form.isWritable && form.kind === 'folder';
  const body = { ...form, isWritable, password: form.password || undefined };
  await answer(
    storage
      ? api.PUT('/storages/{id}', { ...byId(storage.id), body })
      : api.POST('/storages', { body }),
  );
  emit('saved');
}
</script>

<template>
  <DialogForm
    :title="storage ? t('storages.storage') : t('storages.newStorage')"
    :confirm="t('storages.tryAndSave')"
    :send="save"
  >
    <TextField v-model="form.name" :label="t('common.name')" required />
    <SelectField v-model="form.kind" :label="t('common.kind')" :options="KINDS" />
    <template v-if="form.kind === 'folder'">
      <TextField
        v-model="form.location"
        :label="t('common.folder')"
        placeholder="/srv/projects"
        required
      />
      <CheckField v-model="form.isWritable" :label="t('storages.peopleMayUploadMake')" />
    </template>
    <template v-else>
      <TextField
        v-model="form.location"
        :label="t('common.address')"
        placeholder="https://svn.example.com/plans"
        required
      />
      <TextField v-model="form.login" :label="t('storages.loginOptional')" />
      <TextField
        v-model="form.password"
        :label="t('common.password')"
        type="password"
        autocomplete="new-password"
        :hint="storage && t('storages.leftEmptyStoredOne')"
      />
    </template>
    <AreaField
      v-model="form.areaId"
      permission="storage.link"
      :label="t('storages.areaWhoseManagersMay')"
    />
  </DialogForm>
</template>
