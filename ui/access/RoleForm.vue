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
  const text = holders
    ? `${counted(holders, 'person loses', 'people lose')} it.`
    : 'Nobody holds it.';
  const title = `Remove the role “${name}”?`;
  if (!(await confirm({ title, text, confirm: 'Remove', destructive: true }))) return;
  await action.run(async () => {
    await answer(api.DELETE('/roles/{id}', byId(id)));
    await leave(pageOfArea(areaId));
  });
}
</script>

<template>
  <form class="card stack" aria-label="Role" @submit.prevent="action.run(save)">
    <div class="fields">
      <TextField
        v-if="!role?.isShipped"
        v-model="form.name"
        label="Name"
        :maxlength="200"
        required
        :hint="kind === 'local' ? 'Steps in a lane of this name use the role.' : undefined"
      />
      <TextField v-model="form.description" label="Description" :maxlength="500" />
    </div>
    <PermissionBoxes v-model="form.permissions" :kind="kind" :area-id="areaId" />
    <EventBoxes
      v-if="kind === 'local'"
      v-model="form.subscriptions"
      label="Unless they choose otherwise, its holders are told when"
    />
    <p v-if="isAbove" class="muted">It has permissions that you lack, so you can’t change it.</p>
    <p v-else-if="role?.assignments" class="muted">
      A change applies at once to {{ counted(role.assignments, 'assignment') }}. While any has the
      role, it can’t be removed.
    </p>
    <ProblemNote :text="action.error" />
    <div v-if="!isAbove" class="row">
      <NButton type="primary" attr-type="submit" :loading="action.busy">Save</NButton>
      <NButton @click="router.push(pageOfArea(areaId))">Cancel</NButton>
      <span class="grow" />
      <NButton v-if="role && !role.isShipped && !role.assignments" @click="remove(role)"
        >Remove the role…</NButton
      >
    </div>
  </form>
</template>
