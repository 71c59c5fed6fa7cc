<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import { counted } from '../common/format';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import TextField from '../fields/TextField.vue';
import { useSession } from '../session/store';
import { useAreas } from './areas';
import RoleTables from './RoleTables.vue';

const { id } = defineProps<{ id: string }>();
const [router, session, areas] = [useRouter(), useSession(), useAreas()];
const area = computed(() => areas.find(id));
const contents = useLoad(async () => {
  await areas.load();
  return answer(api.GET('/areas/{id}/contents', byId(id)));
});
const editing = ref<{ name: string; description: string }>();
const isRemoving = ref(false);

const save = () =>
  answer(api.PATCH('/areas/{id}', { ...byId(id), body: { ...editing.value } })).then(areas.load);

async function remove() {
  await answer(api.DELETE('/areas/{id}', byId(id)));
  await router.push('/access');
}
</script>

<template>
  <div class="page">
    <LoadState v-slot="{ data }" :load="contents">
      <div v-if="area" class="stack tight">
        <RouterLink class="small" to="/access">Access</RouterLink>
        <PageHeader :title="area.name">
          <NButton @click="editing = { name: area.name, description: area.description }"
            >Edit</NButton
          >
          <NButton v-if="session.me?.isAdmin" @click="isRemoving = true">Remove…</NButton>
        </PageHeader>
        <p v-if="area.description" class="typed muted">{{ area.description }}</p>
        <p>
          It has
          <RouterLink :to="{ path: '/projects', query: { area: id, show: 'all' } }">{{
            counted(data.projects, 'project')
          }}</RouterLink>
          and
          <RouterLink :to="{ path: '/people', query: { area: id } }">{{
            counted(data.people, 'member')
          }}</RouterLink>. Its roles can go to people of any area.
        </p>
      </div>
      <RoleTables :area-id="id" />
      <DialogForm
        v-if="isRemoving"
        :title="`Remove “${area?.name}”`"
        confirm="Remove"
        destructive
        :disabled="data.projects + data.people > 0"
        :send="remove"
        @closed="isRemoving = false"
      >
        <p v-if="data.projects + data.people">
          First move its projects, also those in the trash, and its members to another area.
        </p>
        <p v-else>Its roles go with it, and those who hold them lose them.</p>
      </DialogForm>
    </LoadState>
    <DialogForm
      v-if="editing"
      title="Edit the area"
      confirm="Save"
      :send="save"
      @closed="editing = undefined"
    >
      <TextField v-model="editing.name" label="Name" :maxlength="200" required />
      <TextField v-model="editing.description" label="Description" :maxlength="500" />
    </DialogForm>
  </div>
</template>
