/** For what the server itself puts before a reader: mail, feeds and reports. */
import type { Db } from '../store/connection.js';
import { SENTENCES } from './catalogue.js';
import { readWords } from './labels.js';
import { hasLanguage } from './languages.js';
import { type Translator, translatorOf } from './translator.js';

export interface Voice extends Translator {
  language: string;
  /** For days and times. */
  locale: string;
  day(day: string): string;
}

/** Without a language, it is the shipped English, which programs rely on. */
export async function voiceIn(db: Db, asked?: string): Promise<Voice> {
  const language = asked && (await hasLanguage(db, asked)) ? asked : 'en';
  const sentences = asked ? (await readWords(db, SENTENCES, language)).sentences : {};
  const locale = language === 'en' ? 'en-GB' : language;
  const days = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  const day = (text: string) => days.format(new Date(text));
  return { ...translatorOf(sentences, language), language, locale, day };
}

/** The person's choice, or else the language that their browser last spoke. */
export async function voiceOf(db: Db, id: string): Promise<Voice> {
  const person = await db('people').first('language', 'browserLanguage').where({ id });
  return voiceIn(db, person?.language === 'auto' ? person.browserLanguage : person?.language);
}
