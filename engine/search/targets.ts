import type { Actor } from '../access/rule.js';
import { groupBy } from '../collections.js';
import * as field from '../fields.js';
import type { Db } from '../store/connection.js';
import { readReference } from './references.js';
import type { Found } from './schemas.js';
import { sourceOf } from './sources.js';
import type { FoundType } from './types.js';

/** What the actor may read of those with one of these ids, codes or numbers. */
export async function findByKeys(db: Db, actor: Actor, type: FoundType, keys: string[]) {
  const ids = keys.filter((key) => field.id.safeParse(key).success);
  const numbers = keys.filter((key) => /^\d{1,9}$/.test(key));
  const found = db.from(sourceOf(db, actor, type)).whereRaw('id = any(?)', [ids]);
  if (type === 'task') {
    found.orWhereRaw('lower(code) = any(?)', [keys.map((key) => key.toLowerCase())]);
  } else if (type === 'issue' && numbers.length) found.orWhereRaw('number = any(?)', [numbers]);
  else if (!ids.length) return [];
  const rows: Found[] = await found;
  return rows.map((row) => ({ ...row, type }));
}

const hasKey = ({ type, id, code }: Found, key: string) =>
  id === key.toLowerCase() ||
  code?.toLowerCase() === (type === 'issue' ? `#${Number(key)}` : key.toLowerCase());

/** Codes needn't be unique. One that several tasks have leads to a list of them. */
function amongSeveral(tasks: Found[], code: string) {
  const where = JSON.stringify({ code: `"${code.replaceAll('"', '""')}"` });
  const path = `/tasks?${new URLSearchParams({ view: 'all', where })}`;
  return { title: `(${tasks.length} tasks)`, context: null, path };
}

/** A reference to what the actor may not read is left out, like one to nothing. */
export async function resolveReferences(db: Db, actor: Actor, references: string[]) {
  const read = [...new Set(references)].flatMap((each) => readReference(each) ?? []);
  const items: (Found & { reference: string })[] = [];
  for (const [type, group] of groupBy(read, (each) => each.type)) {
    const keys = group.map(({ key }) => key);
    const found = await findByKeys(db, actor, type, keys);
    for (const { key, reference } of group) {
      const all = found.filter((each) => hasKey(each, key));
      if (all[0]) items.push({ ...all[0], ...(all[1] && amongSeveral(all, key)), reference });
    }
  }
  return { items, next: null };
}
