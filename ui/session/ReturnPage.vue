<script setup lang="ts">
/** Where the OpenID provider sends the browser back to. */
import { useRouter } from 'vue-router';
import { answer, api } from '../api/client';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { t } from '../locales/i18n';
import DoorFrame from './DoorFrame.vue';
import { useSession } from './store';

const [action, session, router] = [useAction(), useSession(), useRouter()];

void action.run(async () => {
  const body = { query: location.search };
  const { me, returnTo } = await answer(api.POST('/session/oidc/finish', { body }));
  session.me = me;
  await router.replace(returnTo);
});
</script>

<template>
  <DoorFrame :title="action.error ? t('session.failed') : t('session.signingIn')">
    <ProblemNote :text="action.error" />
    <p v-if="action.error">
      <RouterLink to="/" replace>{{ t('session.back') }}</RouterLink>
    </p>
  </DoorFrame>
</template>
