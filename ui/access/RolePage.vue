<script setup lang="ts">
import { computed } from 'vue';
import { kindOf } from '../../engine/access/permissions';
import { answer, api, byId } from '../api/client';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import { t } from '../locales/i18n';
import NotFoundPage from '../shell/NotFoundPage.vue';
import { useAreas } from './areas';
import { KINDS, pageOfArea } from './kinds';
import RoleForm from './RoleForm.vue';
import RoleHolders from './RoleHolders.vue';

const { id } = defineProps<{ id?: string }>();
const areas = useAreas();
const asked = {
  scope: useQuery('kind').value === 'local' ? 'local' : 'global',
  areaId: useQuery('area').value || null,
} as const;
const load = useLoad(async () => (id ? answer(api.GET('/roles/{id}', byId(id))) : null));
const areaId = computed(() => (load.data ?? asked).areaId);
const kind = computed(() => kindOf(load.data ?? asked));
</script>

<template>
  <div v-if="id || areas.can('roles.manage', areaId)" class="page narrow">
    <LoadState v-slot="{ data: role }" :load="load">
      <div class="stack tight">
        <div class="row small muted">
          <RouterLink to="/access">{{ t('access.access') }}</RouterLink>
          <template v-if="areaId">
            / <RouterLink :to="pageOfArea(areaId)">{{ areas.nameOf(areaId) }}</RouterLink>
          </template>
        </div>
        <PageHeader :title="role?.name ?? t('access.newRole')">
          <template #beside>
            <span class="tag">{{ KINDS[kind].title }}</span>
          </template>
        </PageHeader>
        <p class="muted">{{ KINDS[kind].holds }}</p>
      </div>
      <RoleForm :role="role ?? undefined" :kind="kind" :area-id="areaId" />
      <RoleHolders v-if="role && kind !== 'local'" :role="role" @changed="load.reload" />
    </LoadState>
  </div>
  <NotFoundPage v-else />
</template>
