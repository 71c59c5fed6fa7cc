import type { Actor } from '../access/rule.js';
import { isSeen } from '../people/sight.js';
import type { Db } from '../store/connection.js';
import type { CustomField, Holder } from './kinds.js';

export const TABLE_OF = { task: 'tasks', issue: 'issues', resource: 'people' };

export const COLUMN_OF = {
  text: 'text',
  number: 'number',
  date: 'day',
  choice: 'choiceId',
  person: 'personId',
};

/** Of a row of `custom_values` that is called `own`. */
export const AS_TEXT = `coalesce(own.text,
  (select it.name from custom_choices it where it.id = own.choice_id),
  (select it.name from people it where it.id = own.person_id))`;

/** A task or issue is listed only to those who may read it. Of a stranger, only the name is. */
export const showsValues = (db: Db, actor: Actor, holder: Holder) =>
  holder === 'resource' ? isSeen(db, actor) : undefined;

/** For a filter on a query of the holder's table. */
export function customColumn(db: Db, actor: Actor, { id, holder, kind }: CustomField) {
  const value = kind === 'number' || kind === 'date' ? `own.${COLUMN_OF[kind]}` : AS_TEXT;
  const sql = `select ${value} from custom_values own
                where own.holder_id = ${TABLE_OF[holder]}.id and own.field_id = ?`;
  return { sql: db.raw(sql, [id]), when: showsValues(db, actor, holder) };
}
