<script setup lang="ts">
/** The roles of an area, or the company's, by kind. */
import { inWords, kindOf, type RoleKind } from '../../engine/access/permissions';
import { answer, api } from '../api/client';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
import { useAreas } from './areas';
import { KINDS } from './kinds';

const { areaId } = defineProps<{ areaId: string | null }>();
const areas = useAreas();
const kinds: RoleKind[] = [areaId ? 'global' : 'system', 'local'];
const roles = useLoad(() =>
  answer(api.GET('/roles', { params: { query: { areaId: areaId ?? undefined } } })),
);
</script>

<template>
  <LoadState v-slot="{ data }" :load="roles">
    <section
      v-for="kind in kinds"
      :key="kind"
      class="card stack tight"
      :aria-label="KINDS[kind].roles"
    >
      <div class="row">
        <h2>{{ KINDS[kind].roles }}</h2>
        <p class="grow small muted">{{ KINDS[kind].holds }}</p>
        <LinkButton :to="{ path: '/access/roles/new', query: { kind, area: areaId ?? undefined } }">
          {{ KINDS[kind].add }}
        </LinkButton>
      </div>
      <table class="table">
        <thead>
          <tr>
            <th class="name">{{ t('common.role') }}</th>
            <th>{{ t('access.may') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="role in data.items.filter((each) => kindOf(each) === kind)" :key="role.id">
            <td>
              <RouterLink
                v-if="areas.can('roles.manage', role.areaId)"
                :to="`/access/roles/${role.id}`"
                >{{ shipped(role.name) }}</RouterLink
              >
              <template v-else>{{ shipped(role.name) }}</template>
              <div v-if="role.areaId !== areaId">
                <span class="tag">{{ t('common.theCompanys') }}</span>
              </div>
              <p class="small muted">{{ shipped(role.description) }}</p>
            </td>
            <td class="small">
              {{ inWords(role.permissions).map(shipped).join(' · ') || t('common.nothingYet') }}
            </td>
          </tr>
        </tbody>
      </table>
    </section>
  </LoadState>
</template>

<style scoped>
.name {
  width: 36%;
}
.tag {
  margin-left: var(--space-2);
}
td {
  overflow-wrap: anywhere;
  vertical-align: top;
}
tbody tr:last-child td {
  border-bottom: 0;
}
</style>
