/** Who sees what of an agenda. No role, nor being an administrator, opens a private event. */
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { readCompany } from '../calendar/company.js';
import { workgroupOf } from '../organisation/workgroups.js';
import { isSeen } from '../people/sight.js';
import { forbidden, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { StoredEvent } from './model.js';
import type { PeriodQuery } from './schemas.js';
import { events, everybodyAt, presentAt } from './store.js';
import { wallOf } from './time/wall.js';
import { ianaZone, instantOf } from './time/zones.js';

/** Their own, or else the company's. */
export async function zoneOf(db: Db, personId: string | null): Promise<string> {
  const [own = '']: string[] = await db('people').where({ id: personId }).pluck('time_zone');
  return ianaZone(own) ?? (await readCompany(db)).timeZone;
}

export async function periodOf(db: Db, actor: Actor, query: PeriodQuery) {
  const zone = query.timeZone ?? (await zoneOf(db, actor.id));
  const at = (text: string) =>
    text.length > 10 ? Date.parse(text) : instantOf(wallOf(text), zone);
  const [from, to] = [at(query.from), at(query.to)];
  if (to < from) throw invalid('ends_before_start', 'The period ends before it starts.');
  return { from, to, zone };
}

/** The ids of those whose agenda is asked for. Those on a task that one may read show at least as busy. */
export async function peopleAskedFor(
  db: Db,
  actor: Actor,
  { personId, taskId, unitId }: PeriodQuery,
) {
  const source = taskId ? { taskId } : unitId && { unitId };
  if (source) return (await workgroupOf(db, actor, source)).map(({ id }) => id);
  if (!personId || personId === actor.id) return [actor.id];
  const staffed = db('assignments')
    .join('tasks', 'tasks.id', 'taskId')
    .select('resourceId')
    .where({ isEnabled: true, resourceId: personId })
    .where(canInSql(db, actor, 'task.read'));
  const person = await db('people')
    .first(db.raw('(? or exists ?) as is_open', [isSeen(db, actor), staffed]))
    .where({ id: personId });
  if (!person) throw missing('person');
  if (!person.isOpen)
    throw forbidden('You see the agendas of your colleagues, and of those on your tasks.');
  return [personId];
}

export const takesPart = (event: StoredEvent, { id }: Actor) => everybodyAt(event).includes(id);

export const canEdit = (event: StoredEvent, { id }: Actor) =>
  event.ownerId === id && !event.calendarId;

export const answerOf = (event: StoredEvent, actor: Actor) =>
  event.attendees.find(({ id }) => id === actor.id)?.answer ?? null;

/** Gives a function that says whether the actor sees more of one of these events than that it is busy. */
export async function sightOf(db: Db, actor: Actor, among: StoredEvent[]) {
  const ids = new Set(among.filter((event) => !takesPart(event, actor)).flatMap(everybodyAt));
  const seen = new Set<string>(
    ids.size
      ? await db('people')
          .whereRaw('id = any(?)', [[...ids]])
          .where(isSeen(db, actor))
          .pluck('id')
      : [],
  );
  return (event: StoredEvent) =>
    takesPart(event, actor) ||
    (!event.isPrivate && presentAt(event).some(({ id }) => seen.has(id)));
}

/** `sightOf` as a condition on `events`. */
export const seesEventInSql = (db: Db, actor: Actor) =>
  db.raw(
    `(events.owner_id = :me
      or events.id in (select event_id from attendees where person_id = :me)
      or not events.is_private and exists (
        select from people where :seen and people.id in (
          select events.owner_id
          union all
          select person_id from attendees where event_id = events.id and answer <> 'declined')))`,
    { me: actor.id, seen: isSeen(db, actor) },
  );

export async function demandEvent(db: Db, actor: Actor, id: string): Promise<StoredEvent> {
  const [event]: StoredEvent[] = await events(db).where({ id });
  if (!event || !(await sightOf(db, actor, [event]))(event)) throw missing('event');
  return event;
}
