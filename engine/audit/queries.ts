import { canInAreaSql } from '../access/in-sql.js';
import { type Actor, areasWith, demandSomewhere } from '../access/rule.js';
import { readCompany } from '../calendar/company.js';
import * as field from '../fields.js';
import { byExample } from '../filters/columns.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing, firstPage, type PageQuery } from '../store/paging.js';
import type { AuditEntry, AuditFilter } from './schemas.js';

function readable(db: Db, actor: Actor) {
  demandSomewhere(actor, 'audit.read');
  const entries = db('auditLog').where(canInAreaSql(db, actor, 'audit.read', 'auditLog.areaId'));
  if (actor.isAdmin) return entries;
  // The same again, in a form for which PostgreSQL can use an index.
  return entries.where((any) => {
    for (const areaId of areasWith(actor, 'audit.read')) any.orWhere({ areaId });
  });
}

/** Leaps from one act to the next in the index, where `distinct` would read every entry. */
const ALL_ACTS = `(
  with recursive found(act) as (
    select min(act) from audit_log
    union all
    select (select min(act) from audit_log where act > found.act) from found where act is not null
  )
  select act from found where act is not null
) as acts`;

/** The acts of which the actor may read an entry. */
export async function listActs(db: Db, actor: Actor) {
  const any = readable(db, actor).select('areaId').whereRaw('audit_log.act = acts.act').limit(1);
  const items: string[] = await db
    .fromRaw(ALL_ACTS)
    .joinRaw('cross join lateral ? as one', [db.raw('?', [any])])
    .orderBy('act')
    .pluck('act');
  return { items, next: null };
}

async function filtered(db: Db, actor: Actor, filter: AuditFilter) {
  const { person, subject, act, area, from, to, q } = filter;
  const entries = readable(db, actor);
  if (from && to && to < from) throw invalid('bad_period', 'The period ends before it begins.');
  entries.where(byExample(db, actor, 'audit', filter));
  if (person) entries.where({ actorId: person });
  if (subject)
    entries.where(field.id.safeParse(subject).success ? 'subjectId' : 'subjectName', subject);
  if (act) {
    const acts: string[] = await db.fromRaw(ALL_ACTS).pluck('act');
    entries.whereIn(
      'act',
      acts.filter((each) => each === act || each.startsWith(`${act}.`)),
    );
  }
  if (area) entries.where({ areaId: area === 'none' ? null : area });
  const { timeZone } = await readCompany(db);
  if (from) entries.whereRaw('at >= ?::timestamp at time zone ?', [from, timeZone]);
  if (to) entries.whereRaw('at < (?::date + 1)::timestamp at time zone ?', [to, timeZone]);
  // The changes are searched as JSON, in which quotes and backslashes are escaped.
  if (q) {
    const spellings = [...new Set([q, JSON.stringify(q).slice(1, -1)])];
    entries.where((any) => {
      for (const text of spellings) any.orWhereILike('words', containing(text));
    });
  }
  return { entries };
}

const VIEW = `id, at, act, changes,
  json_build_object('id', actor_id, 'name', actor_name) as person,
  json_build_object('id', subject_id, 'name', subject_name) as subject,
  case when area_id is not null then json_build_object('id', area_id, 'name',
    coalesce((select name from areas where areas.id = area_id), 'A removed area')) end as area`;

/** The newest first. */
export async function listEntries(db: Db, actor: Actor, query: AuditFilter & PageQuery) {
  const { entries } = await filtered(db, actor, query);
  if (query.cursor) {
    const last = 'select at, sequence from audit_log where id = ?';
    entries.whereRaw(`(at, sequence) < (${last})`, [query.cursor]);
  }
  entries.select(db.raw(VIEW)).orderByRaw('at desc, sequence desc');
  return firstPage<AuditEntry>(entries, query.limit);
}
