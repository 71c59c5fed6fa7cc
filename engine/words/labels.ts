/** Administrators' changes of labels. The shipped ones are never stored, so an upgrade renews them. */
import { type Actor, demand } from '../access/rule.js';
import { audit } from '../audit/record.js';
import { invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { faultInWords } from '../tables/read.js';
import type { TableOptions } from '../tables/schemas.js';
import {
  type Catalogue,
  type Changes,
  labelOf,
  labelsOf,
  shippedText,
  wordsOf,
} from './catalogue.js';
import { readLabels, writeLabels } from './label-file.js';
import { findLanguage, lockLanguages } from './languages.js';
import type { LabelImport } from './schemas.js';
import { faultOf } from './syntax.js';

const [ROWS_PER_INSERT, AUDITED_CHANGES] = [1_000, 50];

async function changesIn(db: Db, language: string): Promise<Changes> {
  const rows: { key: string; text: string }[] = await db('labels')
    .select('key', 'text')
    .where({ language });
  return new Map(rows.map(({ key, text }) => [key, text]));
}

export const readWords = async (db: Db, catalogue: Catalogue, code: string) =>
  wordsOf(catalogue, code, await changesIn(db, code), await changesIn(db, 'en'));

export async function listLabels(db: Db, actor: Actor, catalogue: Catalogue, code: string) {
  demand(actor, 'settings.manage');
  await findLanguage(db, code);
  return { items: labelsOf(catalogue, code, await changesIn(db, code)) };
}

async function store(trx: Db, language: string, changes: LabelImport['changes']): Promise<void> {
  await trx('labels')
    .where({ language })
    .whereRaw('key = any(?)', [changes.map(({ key }) => key)])
    .delete();
  const rows = changes.flatMap(({ key, after, isReset }) =>
    isReset ? [] : { language, key, text: after },
  );
  await trx.batchInsert('labels', rows, ROWS_PER_INSERT);
}

const audited = (changes: LabelImport['changes']) =>
  changes
    .slice(0, AUDITED_CHANGES)
    .map(({ key, before, after }) => ({ field: key, before, after }));

/** An empty text, or the shipped one, resets it. */
export function setLabel(
  db: Db,
  actor: Actor,
  catalogue: Catalogue,
  { code, key, text }: { code: string; key: string; text: string },
) {
  demand(actor, 'settings.manage');
  return db.transaction(async (trx) => {
    await lockLanguages(trx);
    const { name } = await findLanguage(trx, code);
    if (!catalogue.has(key)) throw missing('label');
    const { english, text: before } = labelOf(catalogue, key, code, await changesIn(trx, code));
    const fault = text && faultOf(text, english, code);
    if (fault) throw invalid('invalid_label', fault);
    const shipped = shippedText(catalogue, key, code);
    const after = text || shipped;
    const changes = [{ key, before, after, isReset: after === shipped }];
    await store(trx, code, changes);
    if (before !== after)
      await audit(trx, actor, {
        act: 'label.changed',
        subject: { name },
        changes: audited(changes),
      });
    return labelOf(catalogue, key, code, await changesIn(trx, code));
  });
}

export const exportLabels = async (db: Db, actor: Actor, catalogue: Catalogue, code: string) =>
  writeLabels(code, (await listLabels(db, actor, catalogue, code)).items);

type Given = { code: string; file: Buffer; options: TableOptions };

export async function previewImport(db: Db, actor: Actor, catalogue: Catalogue, given: Given) {
  demand(actor, 'settings.manage');
  const language = await findLanguage(db, given.code);
  return readLabels(
    given.file,
    given.options,
    catalogue,
    language,
    await changesIn(db, given.code),
  );
}

/** All or nothing. */
export function importLabels(db: Db, actor: Actor, catalogue: Catalogue, given: Given) {
  demand(actor, 'settings.manage');
  return db.transaction(async (trx) => {
    await lockLanguages(trx);
    const read = await previewImport(trx, actor, catalogue, given);
    const { changes, faults } = read;
    if (faults[0])
      throw invalid('invalid_rows', `${faultInWords(faults[0])} Nothing was imported.`, { faults });
    if (!changes.length) return read;
    await store(trx, given.code, changes);
    await audit(trx, actor, {
      act: 'labels.imported',
      subject: { name: (await findLanguage(trx, given.code)).name },
      changes: [{ field: 'Labels', after: changes.length }, ...audited(changes)],
    });
    return read;
  });
}
