<script setup lang="ts">
/** A person's global and system roles, with the means to give and take them. */
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
import { useSession } from '../session/store';
import AreaField from './AreaField.vue';
import { useAreas } from './areas';
import { useHolding } from './holding';

const { person } = defineProps<{ person: { id: string; name: string; areaId?: string | null } }>();
const [session, areas] = [useSession(), useAreas()];
const manages = session.can('roles.manage');
const isShown = manages || person.id === session.me?.id;

const held = useLoad(async () =>
  isShown ? (await answer(api.GET('/people/{id}/roles', byId(person.id)))).items : [],
);
const { action, give, take } = useHolding(held.reload);

const own = person.areaId ?? null;
const areaId = ref(areas.can('roles.manage', own) ? own : areas.usual('roles.manage'));
const roles = useLoad(async () => {
  const query = { areaId: areaId.value ?? undefined };
  return manages ? (await answer(api.GET('/roles', { params: { query } }))).items : [];
}, areaId);

const mayGive = (role: Api['Role']) =>
  [...role.permissions, 'roles.manage' as const].every((each) => areas.can(each, role.areaId));
const offered = computed(() =>
  (roles.data ?? [])
    .filter((role) => role.scope === 'global' && mayGive(role))
    .filter((role) => !held.data?.some(({ id }) => id === role.id))
    .map(({ id, name, description }) => ({
      value: id,
      label: [name, description].filter(Boolean).map(shipped).join(': '),
    })),
);
const picked = ref('');
const isPicked = computed(() => offered.value.some(({ value }) => value === picked.value));
</script>

<template>
  <section
    v-if="isShown"
    class="card stack"
    :aria-label="t('access.rolesOfPerson', { person: person.name })"
  >
    <h2>{{ t('access.roles') }}</h2>
    <LoadState v-slot="{ data }" :load="held">
      <ul v-if="data.length" class="stack tight">
        <li v-for="role in data" :key="role.id" class="row">
          <p class="grow">
            {{ shipped(role.name) }}
            <span v-if="areas.exist" class="tag">{{ areas.nameOf(role.areaId) }}</span>
          </p>
          <NButton
            v-if="mayGive(role)"
            size="tiny"
            quaternary
            :aria-label="t('access.takeAwayRole', { role: shipped(role.name) })"
            @click="take(role.id, [person.id])"
            >{{ t('access.takeAway') }}</NButton
          >
        </li>
      </ul>
      <p v-else class="muted">
        {{ session.me?.isAdmin || !manages ? t('common.none') : t('access.noneInYourAreas') }}
        {{ t('access.withoutOnePersonSees') }}
      </p>
    </LoadState>
    <form v-if="manages" class="fields bottom" @submit.prevent="give(picked, [person.id])">
      <AreaField v-model="areaId" permission="roles.manage" :label="t('common.inTheArea')" />
      <SelectField v-model="picked" :label="t('access.roleToGive')" :options="offered" />
      <div>
        <NButton attr-type="submit" :disabled="!isPicked" :loading="action.busy">{{
          t('access.giveTheRole')
        }}</NButton>
      </div>
    </form>
    <ProblemNote :text="action.error || roles.error" />
  </section>
</template>
