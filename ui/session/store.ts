import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import { answer, api, ApiProblem } from '../api/client';
import type { Api } from '../api/types';
import { dateFormat, timeZone } from '../common/format';
import { browsersLanguage, speak } from '../locales/language';
import { themeChoice } from '../styles/theme';

export type Options = Partial<
  Pick<Api['Me'], 'dateFormat' | 'language' | 'timeZone' | 'theme' | 'homePage'>
>;

/** Mail has no browser to ask, so the server keeps the last one's language. */
async function reportLanguage({ language, browserLanguage }: Api['Me']) {
  if (language === 'auto' && browserLanguage !== browsersLanguage())
    await api.PATCH('/session/options', { body: { browserLanguage: browsersLanguage() } });
}

/** After signing out, language and theme stay as they were. */
function follow(person: Api['Me'] | null) {
  dateFormat.value = person?.dateFormat ?? 'auto';
  timeZone.value = person?.timeZone === 'auto' ? undefined : person?.timeZone;
  if (!person) return;
  themeChoice.value = person.theme;
  speak(person.language)
    .then(() => reportLanguage(person))
    .catch(() => {});
}

export const useSession = defineStore('session', () => {
  const me = ref<Api['Me'] | null>(null);
  const hasRunOut = ref(false);
  watch(me, follow, { flush: 'sync' });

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

  async function setOptions(body: Options) {
    me.value = await answer(api.PATCH('/session/options', { body }));
  }

  const can = (permission: Api['Me']['can'][number]) => me.value?.can.includes(permission) ?? false;

  return { me, hasRunOut, restore, signIn, signInByProxy, signOut, setOptions, can };
});
