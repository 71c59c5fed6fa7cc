<script setup lang="ts">
import { reactive } from 'vue';
import AreaField from '../access/AreaField.vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import CheckField from '../fields/CheckField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';

const KINDS = [
  { value: 'folder', label: 'A folder on the server' },
  { value: 'subversion', label: 'A Subversion repository' },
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
  <DialogForm :title="storage ? 'Storage' : 'New storage'" confirm="Try and save" :send="save">
    <TextField v-model="form.name" label="Name" required />
    <SelectField v-model="form.kind" label="Kind" :options="KINDS" />
    <template v-if="form.kind === 'folder'">
      <TextField v-model="form.location" label="Folder" placeholder="/srv/projects" required />
      <CheckField
        v-model="form.isWritable"
        label="People may upload, make folders and unpack zips"
      />
    </template>
    <template v-else>
      <TextField
        v-model="form.location"
        label="Address"
        placeholder="https://svn.example.com/plans"
        required
      />
      <TextField v-model="form.login" label="Login (optional)" />
      <TextField
        v-model="form.password"
        label="Password"
        type="password"
        autocomplete="new-password"
        :hint="storage && 'Left empty, the stored one stays, unless the address changes.'"
      />
    </template>
    <AreaField
      v-model="form.areaId"
      permission="storage.link"
      label="Area whose managers may link it"
    />
  </DialogForm>
</template>
