<script setup lang="ts">
/** Hiding, disabling and removing, for those who manage the person. */
import { NButton } from 'naive-ui';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { t } from '../locales/i18n';

const { person } = defineProps<{ person: Api['Person'] }>();
const emit = defineEmits<{ changed: [] }>();
const [action, confirm, router] = [useAction(), useConfirm(), useRouter()];

const set = (body: { isHidden?: boolean; isDisabled?: boolean }) =>
  action.run(async () => {
    await answer(api.PATCH('/people/{id}', { ...byId(person.id), body }));
    emit('changed');
  });

async function disable() {
  const title = t('people.disablePersonQuestion', { person: person.name });
  const text = t('people.theirSignInsTokens');
  if (await confirm({ title, text, confirm: t('people.disableLabel'), destructive: true }))
    await set({ isDisabled: true });
}

async function remove() {
  const title = t('people.removePersonQuestion', { person: person.name });
  const text = t('people.theirContactRecordsPhoto');
  if (!(await confirm({ title, text, confirm: t('common.remove'), destructive: true }))) return;
  await action.run(async () => {
    await answer(api.DELETE('/people/{id}', byId(person.id)));
    await router.push('/people');
  });
}
</script>

<template>
  <section class="stack" :aria-label="t('people.standing')">
    <h2>{{ t('people.standing') }}</h2>
    <p class="muted">
      {{ t('people.hidingKeepsSomebodyOut') }}
    </p>
    <ProblemNote :text="action.error" />
    <div class="row">
      <NButton size="small" @click="set({ isHidden: !person.isHidden })">
        {{ person.isHidden ? t('people.showInLists') : t('people.hide') }}
      </NButton>
      <NButton v-if="person.isDisabled" size="small" @click="set({ isDisabled: false })">
        {{ t('people.enable') }}
      </NButton>
      <NButton v-else size="small" @click="disable">{{ t('people.disable') }}</NButton>
      <NButton size="small" @click="remove">{{ t('common.removePrompt') }}</NButton>
    </div>
  </section>
</template>
