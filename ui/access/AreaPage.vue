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
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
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
        <RouterLink class="small" to="/access">{{ t('access.access') }}</RouterLink>
        <PageHeader :title="area.name">
          <NButton @click="editing = { name: area.name, description: area.description }">{{
            t('common.edit')
          }}</NButton>
          <NButton v-if="session.me?.isAdmin" @click="isRemoving = true">{{
            t('common.removePrompt')
          }}</NButton>
        </PageHeader>
        <p v-if="area.description" class="typed muted">{{ area.description }}</p>
        <p>
          <RichText message="access.itHasAnd">
            <template #link
              ><RouterLink :to="{ path: '/projects', query: { area: id, show: 'all' } }">{{
                counted(data.projects, 'access.numberProjects')
              }}</RouterLink></template
            >
            <template #link2
              ><RouterLink :to="{ path: '/people', query: { area: id } }">{{
                counted(data.people, 'access.numberMembers')
              }}</RouterLink></template
            >
          </RichText>
        </p>
      </div>
      <RoleTables :area-id="id" />
      <DialogForm
        v-if="isRemoving"
        :title="t('access.removeArea', { area: area?.name })"
        :confirm="t('common.remove')"
        destructive
        :disabled="data.projects + data.people > 0"
        :send="remove"
        @closed="isRemoving = false"
      >
        <p v-if="data.projects + data.people">
          {{ t('access.firstMoveProjectsAlso') }}
        </p>
        <p v-else>{{ t('access.rolesGoThoseWho') }}</p>
      </DialogForm>
    </LoadState>
    <DialogForm
      v-if="editing"
      :title="t('access.editTheArea')"
      :confirm="t('common.save')"
      :send="save"
      @closed="editing = undefined"
    >
      <TextField v-model="editing.name" :label="t('common.name')" :maxlength="200" required />
      <TextField v-model="editing.description" :label="t('common.description')" :maxlength="500" />
    </DialogForm>
  </div>
</template>
