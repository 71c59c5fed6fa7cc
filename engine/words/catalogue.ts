/** Every label as it is shipped, and as administrators' changes leave it. */
import { createHash } from 'node:crypto';
import italian from './it/index.js';
import type { Label, Words } from './schemas.js';
import { faultOf } from './syntax.js';

/** The screens' messages in each shipped language, by key. */
export type Messages = Record<'en' | 'it', Record<string, string>>;

/** By key, each label's text in the shipped languages. */
export type Catalogue = Map<string, { en: string } & Partial<Record<string, string>>>;

/** By key, what was changed in one language. */
export type Changes = Map<string, string>;

export const SHIPPED_LANGUAGES = { en: 'English', it: 'Italiano' };

export const digestOf = (text: string) => createHash('sha256').update(text).digest('hex');

const SERVERS = 'server.';

/** A sentence of the server goes by its English, so a reworded one is a new label. */
export const SENTENCES: Catalogue = new Map(
  Object.entries(italian).map(([en, it]) => [SERVERS + digestOf(en).slice(0, 10), { en, it }]),
);

export const catalogueOf = (messages: Messages): Catalogue =>
  new Map([
    ...Object.entries(messages.en).map(([key, en]) => [key, { en, it: messages.it[key] }] as const),
    ...SENTENCES,
  ]);

/** A regional language, such as en-US, starts as its shipped one. */
export const shippedText = (catalogue: Catalogue, key: string, language: string): string =>
  catalogue.get(key)?.[language.split('-')[0] ?? ''] ?? '';

export function labelOf(
  catalogue: Catalogue,
  key: string,
  language: string,
  changes: Changes,
): Label {
  const [english, changed] = [shippedText(catalogue, key, 'en'), changes.get(key)];
  return {
    ...{ key, english, text: changed ?? shippedText(catalogue, key, language) },
    isChanged: changed !== undefined,
    problem: (changed && faultOf(changed, english, language)) || null,
  };
}

export const labelsOf = (catalogue: Catalogue, language: string, changes: Changes): Label[] =>
  [...catalogue.keys()].map((key) => labelOf(catalogue, key, language, changes));

/** All that differs from the shipped English. A change that no longer fits its label is left out. */
export function wordsOf(catalogue: Catalogue, language: string, own: Changes, inEnglish: Changes) {
  const words: Words = { messages: {}, english: {}, sentences: {} };
  for (const [key, { en }] of catalogue) {
    const fitting = (text: string | undefined, code: string) =>
      text && !faultOf(text, en, code) ? text : undefined;
    const english = fitting(inEnglish.get(key), 'en');
    const shipped = /^en\b/.test(language) ? '' : shippedText(catalogue, key, language);
    const text = fitting(own.get(key), language) ?? shipped;
    if (key.startsWith(SERVERS)) {
      if (text || english) words.sentences[en] = text || (english ?? en);
      continue;
    }
    if (english) words.english[key] = english;
    if (text && language !== 'en') words.messages[key] = text;
  }
  return words;
}
