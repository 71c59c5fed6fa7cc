<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import FolderTrail from './FolderTrail.vue';
import { joined } from './names';

const { taskId, storages } = defineProps<{ taskId: string; storages: Api['Storage'][] }>();
const emit = defineEmits<{ saved: [] }>();
const [storageId, path] = [ref(storages[0]?.id ?? ''), ref('')];
const storage = computed(() => storages.find(({ id }) => id === storageId.value));
watch(storageId, () => (path.value = ''));
const folders = useLoad(
  async () => {
    const params = { path: { id: storageId.value }, query: { path: path.value } };
    return (await answer(api.GET('/storages/{id}/entries', { params }))).items.filter(
      (each) => each.isFolder,
    );
  },
  storageId,
  path,
);

async function save() {
  const body = { storageId: storageId.value, path: path.value };
  await answer(api.POST('/tasks/{id}/storage-links', { ...byId(taskId), body }));
  emit('saved');
}
</script>

<template>
  <DialogForm
    :title="t('storages.linkAFolder')"
    :confirm="t('storages.linkThisFolder')"
    :send="save"
  >
    <SelectField
      v-model="storageId"
      :label="t('storages.storage')"
      :options="storages.map(({ id, name }) => ({ value: id, label: name }))"
    />
    <FolderTrail v-model="path" :top="storage?.name ?? ''" />
    <LoadState v-slot="{ data }" :load="folders">
      <ul v-if="data.length" class="card stack tight">
        <li v-for="{ name } in data" :key="name">
          <NButton text type="primary" @click="path = joined(path, name)">{{ name }}</NButton>
        </li>
      </ul>
      <p v-else class="muted">{{ t('storages.noFolders') }}</p>
    </LoadState>
    <p class="small muted">{{ t('storages.everybodyWhoMayRead') }}</p>
  </DialogForm>
</template>

<style scoped>
ul {
  max-height: 40vh;
  overflow: auto;
}
</style>
