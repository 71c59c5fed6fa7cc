import type { NDateLocale, NLocale } from 'naive-ui';
import { shallowRef } from 'vue';
import { translatorOf } from '../../engine/words/translator';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { formatLocale } from '../common/format';
import { remembered } from '../common/remembered';
import { i18n, setMessages } from './i18n';
import { translator } from './said';

/** For a browser that has no variety of the language. Both write the day before the month. */
const USUAL_LOCALES: Partial<Record<string, string>> = { en: 'en-GB', it: 'it-IT' };

const languageOf = (tag: string) => tag.split('-')[0]?.toLowerCase() ?? '';

export const lastLanguage = remembered('espalier.language');

/** Those that can be chosen, once the page has spoken. */
export const languages = shallowRef<Api['Language'][]>([]);

/** The component library's own words. */
export const libraryWords = shallowRef<{ locale?: NLocale; dateLocale?: NDateLocale }>({});

export async function loadLanguages(): Promise<void> {
  languages.value = (await answer(api.GET('/languages'))).items;
}

/** The first of these that Espalier has, where `pt` will do for `pt-BR`, and the other way round. */
function firstOf(tags: readonly string[]) {
  const fitting = (tag: string) =>
    languages.value.find(({ code }) => code.toLowerCase() === tag.toLowerCase()) ??
    languages.value.find(({ code }) => languageOf(code) === languageOf(tag));
  return [...tags, 'en'].map(fitting).find(Boolean) as Api['Language'];
}

export const browsersLanguage = () => firstOf(navigator.languages).code;

/** The version in its address lets the browser keep the answer. */
const wordsOf = ({ code, version }: Api['Language']): Promise<Api['Words']> | Api['Words'] =>
  version
    ? answer(api.GET('/languages/{code}/words', { params: { path: { code }, query: { version } } }))
    : { messages: {}, sentences: {}, english: {} };

let [latest, spoken] = [0, ''];

/** Anything but a language stands for the browser's. Rejects if the words can't be fetched. */
export async function speak(choice: string): Promise<void> {
  const turn = ++latest;
  const isKnown = () => languages.value.some(({ code }) => code === choice);
  if (!languages.value.length || (choice && choice !== 'auto' && !isKnown())) await loadLanguages();
  const chosen = firstOf(isKnown() ? [choice] : navigator.languages);
  const { code, version } = chosen;
  if (spoken !== `${code} ${version}`) {
    const [words, library] = await Promise.all([
      wordsOf(chosen),
      languageOf(code) === 'it' ? import('./italian') : undefined,
    ]);
    if (turn !== latest) return;
    setMessages('en', words.english);
    if (code !== 'en') setMessages(code, words.messages);
    translator.value = translatorOf(words.sentences, code);
    libraryWords.value = { locale: library?.locale, dateLocale: library?.dateLocale };
    i18n.global.locale.value = document.documentElement.lang = code;
    spoken = `${code} ${version}`;
  }
  if (turn !== latest) return;
  const variety = navigator.languages.find((tag) => languageOf(tag) === code);
  formatLocale.value = isKnown() ? (variety ?? USUAL_LOCALES[code] ?? code) : undefined;
  lastLanguage.set(choice);
}

/** For when labels or languages have changed. */
export async function speakAnew(choice: string): Promise<void> {
  await loadLanguages();
  await speak(choice);
}
