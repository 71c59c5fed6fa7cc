import { type Actor, demand } from '../access/rule.js';
import { audit } from '../audit/record.js';
import { LIMITS } from '../limits.js';
import { conflict, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { digestOf, SHIPPED_LANGUAGES } from './catalogue.js';
import type { Language } from './schemas.js';

type Named = Pick<Language, 'code' | 'name'>;

const isShipped = (code: string) => Object.hasOwn(SHIPPED_LANGUAGES, code);

async function allLanguages(db: Db): Promise<Named[]> {
  const added: Named[] = await db('languages').select('code', 'name').orderBy('name');
  return [
    ...Object.entries(SHIPPED_LANGUAGES).map(([code, name]) => ({ code, name })),
    // A later release may ship a language that was added here.
    ...added.filter(({ code }) => !isShipped(code)),
  ];
}

export const hasLanguage = async (db: Db, code: string) =>
  isShipped(code) || !!(await db('languages').first('code').where({ code }));

export async function findLanguage(db: Db, code: string): Promise<Named> {
  const language = (await allLanguages(db)).find((each) => each.code === code);
  if (!language) throw missing('language');
  return language;
}

/** Changes of languages and labels take turns, so that no label outlives its language. */
export const lockLanguages = (trx: Db) => trx.raw('lock table languages in exclusive mode');

/** `release` stands for the shipped labels. */
export async function listLanguages(db: Db, release: string): Promise<{ items: Language[] }> {
  const rows: { language: string; digest: string }[] = await db('labels')
    .select('language', db.raw("md5(string_agg(key || ' ' || text, '\n' order by key)) as digest"))
    .groupBy('language');
  const changesOf = (code: string) => rows.find(({ language }) => language === code)?.digest ?? '';
  const versionOf = (code: string) =>
    code === 'en' && !changesOf(code)
      ? ''
      : digestOf(release + changesOf('en') + changesOf(code)).slice(0, 16);
  return {
    items: (await allLanguages(db)).map(({ code, name }) => ({
      ...{ code, name, isShipped: isShipped(code), version: versionOf(code) },
    })),
  };
}

export async function addLanguage(db: Db, actor: Actor, { code: given, name }: Named) {
  demand(actor, 'settings.manage');
  const [code = given] = Intl.getCanonicalLocales(given);
  await db.transaction(async (trx) => {
    await lockLanguages(trx);
    const all = await allLanguages(trx);
    if (all.some((each) => each.code === code || each.name.toLowerCase() === name.toLowerCase()))
      throw conflict('language_exists', 'There is a language with that code or name already.');
    if (all.length >= LIMITS.languages)
      throw conflict(
        'too_many_languages',
        `There can be ${LIMITS.languages} languages. Remove one first.`,
      );
    await trx('languages').insert({ code, name });
    const changes = [{ field: 'Code', after: code }];
    await audit(trx, actor, { act: 'language.added', subject: { name }, changes });
  });
  return { code, name };
}

export async function removeLanguage(db: Db, actor: Actor, code: string) {
  demand(actor, 'settings.manage');
  await db.transaction(async (trx) => {
    await lockLanguages(trx);
    const { name } = await findLanguage(trx, code);
    if (isShipped(code))
      throw conflict('shipped_language', 'This language comes with Espalier, and stays.');
    const before = await trx('labels').where({ language: code }).delete();
    await trx('languages').where({ code }).delete();
    await trx('people').where({ language: code }).update({ language: 'auto' });
    const changes = [{ field: 'Labels', before }];
    await audit(trx, actor, { act: 'language.removed', subject: { name }, changes });
  });
  return {};
}
