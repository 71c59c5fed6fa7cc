import { Readable } from 'node:stream';
import type { Actor } from '../access/rule.js';
import { type Cell, csvFile } from '../export/csv.js';
import type { Db } from '../store/connection.js';
import { listEntries } from './queries.js';
import type { AuditEntry, AuditFilter } from './schemas.js';
import { nameInWords, valueInWords } from './words.js';

const HEADER = [
  'Time (UTC)',
  'Person',
  'Act',
  'Subject',
  'Area',
  'Field',
  'Before',
  'After',
  'Entry',
];

function rowsOf({ id, at, person, act, subject, area, changes }: AuditEntry): Cell[][] {
  const deed = [at, person.name, nameInWords(act), subject.name, area?.name];
  if (!changes.length) return [[...deed, null, null, null, id]];
  return changes.map(({ field, before, after }) => [
    ...deed,
    field,
    valueInWords(before),
    valueInWords(after),
    id,
  ]);
}

/** A row for each changed field. */
export async function exportEntries(db: Db, actor: Actor, filter: AuditFilter): Promise<Readable> {
  const pageAfter = (cursor?: string) => listEntries(db, actor, { ...filter, limit: 1000, cursor });
  // A refusal must come before the answer has begun.
  let page = await pageAfter();
  async function* batches() {
    yield page.items.flatMap(rowsOf);
    while (page.next) {
      page = await pageAfter(page.next);
      yield page.items.flatMap(rowsOf);
    }
  }
  return Readable.from(csvFile(HEADER, batches()), { objectMode: false });
}
