/** Makes a condition of `where`. All that was typed goes to PostgreSQL as parameters. */
import type { Knex } from 'knex';
import { readCompany } from '../calendar/company.js';
import { dayAt } from '../calendar/days.js';
import { own } from '../collections.js';
import { type CustomField, KEY_PREFIX, keyOf } from '../custom-fields/kinds.js';
import { customFields } from '../custom-fields/queries.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { storableText } from '../text.js';
import { Unreadable } from '../typed/unreadable.js';
import { type Field, fieldsOf, type List, type LISTS } from './lists.js';
import { type Condition, readExample } from './read.js';
import { readWhere } from './where.js';

/** With `when`, no other row matches, not even as empty or by a negation. */
export type Column = string | { sql: string | Knex.Raw; when?: Knex.Raw };
export type Columns<L extends List> = Record<keyof (typeof LISTS)[L], Column>;

export interface ByExample {
  where?: string;
  clock?: { today: string; timeZone: string; hoursPerDay: number };
  customFields?: CustomField[];
}

/** Gives a filter that has examples the day by which its shortcuts are read, and the custom fields. */
export async function withClock<T extends ByExample>(db: Db, filter: T, now: Date): Promise<T> {
  if (!filter.where) return filter;
  const { timeZone, hoursPerDay } = await readCompany(db);
  const clock = { today: dayAt(now, timeZone), timeZone, hoursPerDay };
  return { ...filter, clock, customFields: await customFields(db) };
}

const joined = (db: Db, parts: Knex.Raw[], by: string) =>
  db.raw(`(${parts.map(() => '?').join(` ${by} `) || 'true'})`, parts);

/** Folded first, because folding makes a % out of some other signs. */
const PIECE = String.raw`regexp_replace(folded(?), '[\\%_]', '\\\&', 'g')`;

function testInSql(db: Db, value: Knex.Raw, kind: Field['kind'], test: Condition): Knex.Raw {
  const isText = kind === 'text' || kind === 'texts';
  if (test.is === 'empty') return db.raw(isText ? "coalesce(?, '') = ''" : '? is null', [value]);
  if (test.is === 'among') return db.raw('? = any(?)', [value, test.choices]);
  if (test.is === 'like') {
    const pattern = test.pieces.map(() => PIECE).join(" || '%' || ");
    return db.raw(`folded(?) like (select ${pattern})`, [value, ...test.pieces]);
  }
  const bounds = test.bounds.map(([sign, bound]) => {
    const type = typeof bound === 'number' ? 'numeric' : 'date';
    if (!isText) return db.raw(`? ${sign} ?::${type}`, [value, bound]);
    // By its beginning, so that a:c takes in all that begins with c.
    const sql = `left(nullif(folded(:value), ''), length(folded(:bound))) ${sign} folded(:bound)`;
    return db.raw(sql, { value, bound });
  });
  return joined(db, bounds, 'and');
}

function termInSql(db: Db, value: Knex.Raw, { kind }: Field, test: Condition): Knex.Raw {
  if (kind !== 'texts') return testInSql(db, value, kind, test);
  if (test.is === 'empty') return db.raw('cardinality(?) = 0', [value]);
  const one = testInSql(db, db.raw('one'), kind, test);
  return db.raw('exists (select from unnest(?) one where ?)', [value, one]);
}

function refusing<T>(read: () => T, about = ''): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Unreadable ? invalid('invalid_filter', about + error.message) : error;
  }
}

/** `filter` comes from `withClock`. */
export function matching(db: Db, list: List, filter: ByExample, columns: Record<string, Column>) {
  const { where, clock, customFields: custom = [] } = filter;
  if (!where) return db.raw('true');
  if (!clock) throw new Error('A filter with examples needs a clock');
  const { examples, dateFormat: format = 'Y-M-D' } = refusing(() => readWhere(where));
  const fields = fieldsOf(list, custom);
  const isRemoved = (key: string) =>
    key.startsWith(KEY_PREFIX) && !custom.some((field) => keyOf(field) === key);

  const conditions = Object.entries(examples).flatMap(([key, text]) => {
    // A bookmark may outlast a custom field.
    if (isRemoved(key)) return [];
    const [field, column] = [own(fields, key), own(columns, key)];
    if (!field || !column) {
      const detail = `There is no field “${key}” in ${list}. Use ${Object.keys(fields).join(', ')}.`;
      throw invalid('invalid_filter', detail);
    }
    const read = () => readExample(storableText(text), field, { ...clock, format });
    const example = refusing(read, `${field.label}: `);
    if (!example.length) return [];

    const { sql, when } = typeof column === 'string' ? { sql: column, when: undefined } : column;
    let value = db.raw('(?)', [typeof sql === 'string' ? db.raw(sql) : sql]);
    if (field.kind === 'instant')
      value = db.raw('(? at time zone ?)::date', [value, clock.timeZone]);
    const alternatives = example.map((terms) => {
      const all = terms.map(({ isNegated, test }) =>
        db.raw(isNegated ? '(?) is not true' : '(?)', [termInSql(db, value, field, test)]),
      );
      return joined(db, all, 'and');
    });
    return [joined(db, alternatives, 'or'), ...(when ? [when] : [])];
  });
  return joined(db, conditions, 'and');
}
