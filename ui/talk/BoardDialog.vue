<script setup lang="ts">
import { reactive, ref } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import PeoplePicker from '../people/PeoplePicker.vue';

const { board } = defineProps<{ board?: Api['Board'] }>();
const router = useRouter();
const { name = '', isOpen = false, members = [], owner } = board ?? {};
const draft = reactive({ name, isOpen, memberIds: members.map(({ id }) => id) });
const ownerIds = ref(owner ? [owner.id] : []);
const known = [...members, ...(owner ? [owner] : [])].map((p) => ({ value: p.id, label: p.name }));

async function send() {
  if (!board) {
    const { id } = await answer(api.POST('/boards', { body: draft }));
    return router.push(`/talk/boards/${id}`);
  }
  const [ownerId] = ownerIds.value;
  // Whoever hands a board over stays on it.
  const handing =
    owner && ownerId !== owner.id ? { memberIds: [...draft.memberIds, owner.id] } : undefined;
  const body = { ...draft, ...handing, ...(ownerId !== owner?.id && { ownerId }) };
  return answer(api.PATCH('/boards/{id}', { ...byId(board.id), body }));
}
</script>

<template>
  <DialogForm
    :title="board ? t('talk.nameAndSharing') : t('talk.newBoard')"
    :confirm="board ? t('common.save') : t('common.add')"
    :send="send"
  >
    <TextField v-model="draft.name" :label="t('common.name')" focused required />
    <CheckField v-model="draft.isOpen" :label="t('talk.openEverybodyWhoCan')" />
    <PeoplePicker
      v-if="!draft.isOpen"
      v-model="draft.memberIds"
      :label="t('talk.sharedWith')"
      view="people"
      :known="known"
      show-label
    />
    <PeoplePicker
      v-if="board"
      v-model="ownerIds"
      :label="t('talk.owner')"
      view="people"
      :known="known"
      single
      show-label
    />
  </DialogForm>
</template>
