import { defineStore } from 'pinia';
import { ref, watchSyncEffect } from 'vue';
import { answer, api, ApiProblem } from '../api/client';
import type { Api } from '../api/types';
import { dateFormat } from '../common/format';

export const useSession = defineStore('session', () => {
  const me = ref<Api['Me'] | null>(null);
  const hasRunOut = ref(false);
  watchSyncEffect(() => (dateFormat.value = me.value?.dateFormat ?? 'auto'));

  api.use({
    onResponse({ response }) {
      if (response.status === 401 && me.value) hasRunOut.value = true;
    },
  });

  async function restore(): Promise<true> {
    try {
      me.value = await answer(api.GET('/session'));
    } catch (error) {
      if (!(error instanceof ApiProblem) || error.problem.status !== 401) throw error;
      const { proxyLogin } = await answer(api.GET('/session/ways'));
      // If this is refused, the sign-in page has a button for it, which shows why.
      if (proxyLogin) await signInByProxy().catch(() => {});
    }
    return true;
  }

  function enter(person: Api['Me']) {
    me.value = person;
    hasRunOut.value = false;
  }

  const signIn = (body: { login: string; password: string; code?: string; newPassword?: string }) =>
    answer(api.POST('/session', { body })).then(enter);

  const signInByProxy = () => answer(api.POST('/session/proxy')).then(enter);

  async function signOut() {
    await answer(api.DELETE('/session'));
    me.value = null;
  }

  const can = (permission: Api['Me']['can'][number]) => me.value?.can.includes(permission) ?? false;

  return { me, hasRunOut, restore, signIn, signInByProxy, signOut, can };
});
