<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { METHOD_WORDS } from '../session/method-words';

const { id } = defineProps<{ id: string }>();
const [action, confirm] = [useAction(), useConfirm()];
const standing = useLoad(() => answer(api.GET('/people/{id}/sign-in', byId(id))));

async function removeFactor() {
  const [title, text] = ['Remove the second factor?', 'Their password alone will sign them in.'];
  if (!(await confirm({ title, text, confirm: 'Remove', destructive: true }))) return;
  await action.run(() =>
    answer(api.DELETE('/people/{id}/second-factor', byId(id))).then(standing.reload),
  );
}

async function untie(provider: Api['SignInStanding']['ties'][number]) {
  const title = `Untie them from ${METHOD_WORDS[provider]}?`;
  const text =
    'Sign-ins made that way end. The settings decide whether the next one ties them again.';
  if (!(await confirm({ title, text, confirm: 'Untie', destructive: true }))) return;
  const params = { path: { id, provider } };
  await action.run(() =>
    answer(api.DELETE('/people/{id}/ties/{provider}', { params })).then(standing.reload),
  );
}
</script>

<template>
  <div v-for="provider in standing.data?.ties" :key="provider" class="row">
    <p>Signs in with {{ METHOD_WORDS[provider] }}.</p>
    <NButton
      size="tiny"
      :aria-label="`Untie from ${METHOD_WORDS[provider]}`"
      @click="untie(provider)"
      >Untie</NButton
    >
  </div>
  <div v-if="standing.data && standing.data.recoveryCodesLeft !== null" class="row">
    <p>Has a second factor.</p>
    <NButton size="tiny" @click="removeFactor">Remove the second factor</NButton>
  </div>
  <ProblemNote :text="action.error || standing.error" />
</template>
