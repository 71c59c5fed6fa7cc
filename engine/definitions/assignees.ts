/** Diagrams name people by login, which only administrators get from the list of people. */
import { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import * as field from '../fields.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage, PageQuery } from '../store/paging.js';

export const AssigneesQuery = PageQuery.extend({
  q: z.string().max(200).optional().describe('A part of the name'),
  logins: z.string().max(5000).optional().describe('Only these, with commas between them'),
});

export const Assignee = z.object({ id: field.id, name: z.string(), login: z.string() });

export function listAssignees(db: Db, actor: Actor, query: z.output<typeof AssigneesQuery>) {
  demand(actor, 'definition.publish');
  const people = db('people').select('id', 'name', 'login').whereNotNull('login');
  if (query.q) people.whereILike('name', containing(query.q));
  if (query.logins) {
    people.whereRaw('lower(login) = any(?)', [query.logins.toLowerCase().split(',')]);
  }
  return fetchPage<z.input<typeof Assignee>>(people, { table: 'people', column: 'name' }, query);
}
