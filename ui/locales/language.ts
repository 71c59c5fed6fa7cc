import type { NDateLocale, NLocale } from 'naive-ui';
import { shallowRef } from 'vue';
import { formatLocale } from '../common/format';
import { remembered } from '../common/remembered';
import { i18n, type Language } from './i18n';

/** For a browser that has no variety of the language. Both write the day before the month. */
const USUAL_LOCALES: Record<Language, string> = { en: 'en-GB', it: 'it-IT' };

const languageOf = (tag: string) => tag.split('-')[0]?.toLowerCase() ?? '';
const isSpoken = (name: string): name is Language => Object.hasOwn(USUAL_LOCALES, name);

export const lastLanguage = remembered('espalier.language');

/** The component library's own words. */
export const libraryWords = shallowRef<{ locale?: NLocale; dateLocale?: NDateLocale }>({});

let latest = 0;

/** Anything but a language stands for the browser's. Rejects if the words can't be fetched. */
export async function speak(choice: string): Promise<void> {
  const turn = ++latest;
  const language = [choice, ...navigator.languages.map(languageOf)].find(isSpoken) ?? 'en';
  const words = language === 'it' ? await import('./italian') : undefined;
  if (turn !== latest) return;
  if (words) i18n.global.setLocaleMessage(language, words.messages);
  libraryWords.value = { locale: words?.locale, dateLocale: words?.dateLocale };
  i18n.global.locale.value = document.documentElement.lang = language;
  formatLocale.value = isSpoken(choice)
    ? (navigator.languages.find((tag) => languageOf(tag) === choice) ?? USUAL_LOCALES[choice])
    : undefined;
  lastLanguage.set(choice);
}
