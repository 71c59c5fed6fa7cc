<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive } from 'vue';
import { useRouter } from 'vue-router';
import type { Permission, RoleKind } from '../../engine/access/permissions';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import EventBoxes from '../notifications/EventBoxes.vue';
import { useSession } from '../session/store';
import { useAreas } from './areas';
import { pageOfArea } from './kinds';
import PermissionBoxes from './PermissionBoxes.vue';

const { role, kind, areaId } = defineProps<{
  role?: Api['RoleUse'];
  kind: RoleKind;
  areaId: string | null;
}>();
const [router, session, areas] = [useRouter(), useSession(), useAreas()];
const [action, confirm] = [useAction(), useConfirm()];

const form = reactive({
  name: role?.name ?? '',
  description: role?.description ?? '',
  subscriptions: [...(role?.subscriptions ?? [])],
  permissions: [...(role?.permissions ?? ['task.read'])].filter(
    (each) => role || kind === 'local' || areas.can(each as Permission, areaId),
  ) as Permission[],
});
const isAbove = computed(() => role?.permissions.some((each) => !areas.can(each, areaId)));

/** The change may be to a role of one's own. */
const leave = (to: string) =>
  Promise.all([session.restore(), areas.load()]).then(() => router.push(to));

async function save() {
  const scope = kind === 'local' ? 'local' : 'global';
  const { id } = await answer(
    role
      ? api.PATCH('/roles/{id}', { ...byId(role.id), body: form })
      : api.POST('/roles', { body: { ...form, scope, areaId } }),
  );
  await leave(role || kind === 'local' ? pageOfArea(areaId) : `/access/roles/${id}`);
}

async function remove({ id, name, holders }: Api['RoleUse']) {
  const text = holders ? counted(holders, 'access.peopleLoseIt') : t('access.nobodyHoldsIt');
  const title = t('access.removeTheRoleQuestion', { name });
  if (!(await confirm({ title, text, confirm: t('common.remove'), destructive: true }))) return;
  await action.run(async () => {
    await answer(api.DELETE('/roles/{id}', byId(id)));
    await leave(pageOfArea(areaId));
  });
}
</script>

<template>
  <form class="card stack" :aria-label="t('common.role')" @submit.prevent="action.run(save)">
    <div class="fields">
      <TextField
        v-if="!role?.isShipped"
        v-model="form.name"
        :label="t('common.name')"
        :maxlength="200"
        required
        :hint="kind === 'local' ? t('access.stepsLaneNameUse') : undefined"
      />
      <TextField v-model="form.description" :label="t('common.description')" :maxlength="500" />
    </div>
    <PermissionBoxes v-model="form.permissions" :kind="kind" :area-id="areaId" />
    <EventBoxes
      v-if="kind === 'local'"
      v-model="form.subscriptions"
      :label="t('access.unlessTheyChooseOtherwise')"
    />
    <p v-if="isAbove" class="muted">{{ t('access.permissionsLackSoCant') }}</p>
    <p v-else-if="role?.assignments" class="muted">
      {{ counted(role.assignments, 'access.changeAppliesOnceAssignments') }}
    </p>
    <ProblemNote :text="action.error" />
    <div v-if="!isAbove" class="row">
      <NButton type="primary" attr-type="submit" :loading="action.busy">{{
        t('common.save')
      }}</NButton>
      <NButton @click="router.push(pageOfArea(areaId))">{{ t('common.cancel') }}</NButton>
      <span class="grow" />
      <NButton v-if="role && !role.isShipped && !role.assignments" @click="remove(role)">{{
        t('access.removeTheRole')
      }}</NButton>
    </div>
  </form>
</template>
