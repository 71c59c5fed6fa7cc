<script setup lang="ts">
/** `/` leads on to the person's home page, which is known only once they have signed in. */
import { useMessage } from 'naive-ui';
import { onMounted } from 'vue';
import { useRouter } from 'vue-router';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import { canOpen } from './can-open';

const [router, session, message] = [useRouter(), useSession(), useMessage()];

onMounted(async () => {
  const home = router.resolve(session.me?.homePage ?? '/steps');
  const isThere = await canOpen(home);
  if (router.currentRoute.value.path !== '/') return;
  if (!isThere) message.info(t('shell.homeIsGone'));
  await router.replace(isThere ? home.fullPath : '/steps');
});
</script>

<template>
  <p class="hidden-label" role="status">{{ t('common.loading') }}</p>
</template>
