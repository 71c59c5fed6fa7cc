<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';

const { id } = defineProps<{ id: string }>();
const [action, confirm] = [useAction(), useConfirm()];
const standing = useLoad(() => answer(api.GET('/people/{id}/sign-in', byId(id))));

async function removeFactor() {
  const [title, text] = [
    t('people.removeTheSecondFactorQuestion'),
    t('people.theirPasswordAloneSign'),
  ];
  if (!(await confirm({ title, text, confirm: t('common.remove'), destructive: true }))) return;
  await action.run(() =>
    answer(api.DELETE('/people/{id}/second-factor', byId(id))).then(standing.reload),
  );
}

async function untie(provider: Api['SignInStanding']['ties'][number]) {
  const title = t('people.untieThemFromQuestion', { way: t(`methods.${provider}`) });
  const text = t('people.signInsMadeWay');
  if (!(await confirm({ title, text, confirm: t('people.untie'), destructive: true }))) return;
  const params = { path: { id, provider } };
  await action.run(() =>
    answer(api.DELETE('/people/{id}/ties/{provider}', { params })).then(standing.reload),
  );
}
</script>

<template>
  <div v-for="provider in standing.data?.ties" :key="provider" class="row">
    <p>{{ t('people.signsInWith', { way: t(`methods.${provider}`) }) }}</p>
    <NButton
      size="tiny"
      :aria-label="t('people.untieFromWay', { way: t(`methods.${provider}`) })"
      @click="untie(provider)"
      >{{ t('people.untie') }}</NButton
    >
  </div>
  <div v-if="standing.data && standing.data.recoveryCodesLeft !== null" class="row">
    <p>{{ t('people.hasASecondFactor') }}</p>
    <NButton size="tiny" @click="removeFactor">{{ t('people.removeTheSecondFactor') }}</NButton>
  </div>
  <ProblemNote :text="action.error || standing.error" />
</template>
