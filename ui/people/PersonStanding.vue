<script setup lang="ts">
/** Hiding, disabling and removing, for those who manage the person. */
import { NButton } from 'naive-ui';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';

const { person } = defineProps<{ person: Api['Person'] }>();
const emit = defineEmits<{ changed: [] }>();
const [action, confirm, router] = [useAction(), useConfirm(), useRouter()];

const set = (body: { isHidden?: boolean; isDisabled?: boolean }) =>
  action.run(async () => {
    await answer(api.PATCH('/people/{id}', { ...byId(person.id), body }));
    emit('changed');
  });

async function disable() {
  const title = `Disable ${person.name}?`;
  const text =
    'Their sign-ins and tokens end at once, and they get no new work. Their data stays, and you can reassign their open steps next.';
  if (await confirm({ title, text, confirm: 'Disable', destructive: true }))
    await set({ isDisabled: true });
}

async function remove() {
  const title = `Remove ${person.name}?`;
  const text = 'Their contact records, photo, roles and login go too. This can’t be undone.';
  if (!(await confirm({ title, text, confirm: 'Remove', destructive: true }))) return;
  await action.run(async () => {
    await answer(api.DELETE('/people/{id}', byId(person.id)));
    await router.push('/people');
  });
}
</script>

<template>
  <section class="stack" aria-label="Standing">
    <h2>Standing</h2>
    <p class="muted">
      Hiding keeps somebody out of lists and pickers. Disabling also stops their signing in and new
      work. Both keep their data, and can be undone.
    </p>
    <ProblemNote :text="action.error" />
    <div class="row">
      <NButton size="small" @click="set({ isHidden: !person.isHidden })">
        {{ person.isHidden ? 'Show in lists' : 'Hide' }}
      </NButton>
      <NButton v-if="person.isDisabled" size="small" @click="set({ isDisabled: false })">
        Enable
      </NButton>
      <NButton v-else size="small" @click="disable">Disable…</NButton>
      <NButton size="small" @click="remove">Remove…</NButton>
    </div>
  </section>
</template>
