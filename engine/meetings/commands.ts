import type { z } from 'zod';
import { type Actor, refusalFor } from '../access/rule.js';
import { demandKey } from '../agenda/queries.js';
import { demandEvent, takesPart } from '../agenda/sight.js';
import { wallText } from '../agenda/time/wall.js';
import { addIssue } from '../issues/create.js';
import { LIMITS } from '../limits.js';
import { demandPeople } from '../people/queries.js';
import { conflict, forbidden, invalid, missing, Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { tell } from '../store/signals.js';
import { demandTask } from '../tasks/queries.js';
import { factsAt, setPeople } from './follow.js';
import { demandMeeting, peopleOf, pointsFor } from './queries.js';
import type { NewMeeting, NewPoint, PointEdit, PointView } from './schemas.js';

async function announce(trx: Db, meetingId: string): Promise<void> {
  const people = await peopleOf(trx, meetingId);
  await tell(
    trx,
    people.map(({ id }) => id),
    `meeting/${meetingId}`,
  );
}

/** Gives the meeting of an occurrence, which is begun if there is none. */
export function openMeeting(db: Db, actor: Actor, input: z.output<typeof NewMeeting>) {
  const { eventId } = input;
  return db.transaction(async (trx): Promise<{ id: string }> => {
    await trx('events').first('id').where({ id: eventId }).forNoKeyUpdate();
    const event = await demandEvent(trx, actor, eventId);
    if (!takesPart(event, actor))
      throw forbidden('Only those who take part may open its points and minutes.');
    const key = demandKey(event, input.occurrence);
    const link = { eventId, occurrence: wallText(key) };
    const begun = await trx('meetings').first('id').where(link);
    if (begun) return demandMeeting(trx, actor, begun.id);
    const { ownerId, isPrivate } = event;
    const [{ id }] = await trx('meetings')
      .insert({ ...link, ...factsAt(event, key), ownerId, isPrivate, guests: '[]' })
      .returning('id');
    await setPeople(trx, id, event);
    return { id };
  });
}

export function removeMeeting(db: Db, actor: Actor, id: string) {
  return db.transaction(async (trx) => {
    const { ownerId } = await demandMeeting(trx, actor, id, true);
    if (ownerId !== actor.id)
      throw forbidden('Only the one who called the meeting may remove its minutes.');
    await announce(trx, id);
    await trx('meetings').where({ id }).delete();
    return {};
  });
}

/** A point on a task is an entry in its diary, and needs the same right. */
async function demandLinks(trx: Db, actor: Actor, { taskId, speakerId }: PointEdit) {
  if (taskId) await demandTask(trx, actor, taskId, 'task.comment');
  if (speakerId) await demandPeople(trx, [speakerId]);
}

const pointIdsOf = (db: Db, meetingId: string): Promise<string[]> =>
  db('meetingPoints').where({ meetingId }).orderBy('position').pluck('id');

async function putInOrder(trx: Db, ids: string[]): Promise<void> {
  await trx('meetingPoints')
    .whereIn('id', ids)
    .update({ position: trx.raw('array_position(?::uuid[], id) - 1', [ids]) });
}

export function addPoint(db: Db, actor: Actor, meetingId: string, input: NewPoint) {
  return db.transaction(async (trx): Promise<{ id: string }> => {
    await demandMeeting(trx, actor, meetingId, true);
    await demandLinks(trx, actor, input);
    const { length: position } = await pointIdsOf(trx, meetingId);
    if (position >= LIMITS.pointsPerMeeting)
      throw invalid('too_many_points', `A meeting has at most ${LIMITS.pointsPerMeeting} points.`);
    const [point] = await trx('meetingPoints')
      .insert({ ...input, meetingId, position })
      .returning('id');
    await announce(trx, meetingId);
    return point;
  });
}

type Point = PointView & { meetingId: string; taskId: string | null };

async function demandPoint(trx: Db, actor: Actor, id: string): Promise<Point> {
  const [meetingId]: string[] = await trx('meetingPoints').where({ id }).pluck('meeting_id');
  if (meetingId) {
    await demandMeeting(trx, actor, meetingId, true).catch((error: unknown) => {
      throw error instanceof Refusal ? missing('point') : error;
    });
  }
  const [point]: Point[] = await pointsFor(trx, actor).where('point.id', id);
  if (!point) throw missing('point');
  await announce(trx, point.meetingId);
  return point;
}

export function editPoint(
  db: Db,
  actor: Actor,
  id: string,
  { position, revision, ...fields }: PointEdit,
) {
  return db.transaction(async (trx) => {
    const point = await demandPoint(trx, actor, id);
    if (Object.keys(fields).length) {
      if (!point.canEdit) throw refusalFor('task.comment');
      if (revision !== undefined && revision !== point.revision)
        throw conflict(
          'changed_meanwhile',
          'Somebody else has changed this point meanwhile. Compare, and save again.',
        );
      await demandLinks(trx, actor, fields);
      await trx('meetingPoints')
        .where({ id })
        .update({ ...fields, revision: point.revision + 1 });
    }
    if (position !== undefined) {
      const others = (await pointIdsOf(trx, point.meetingId)).filter((each) => each !== id);
      await putInOrder(trx, others.toSpliced(position, 0, id));
    }
    return {};
  });
}

export function removePoint(db: Db, actor: Actor, id: string) {
  return db.transaction(async (trx) => {
    const { canEdit, meetingId } = await demandPoint(trx, actor, id);
    if (!canEdit) throw refusalFor('task.comment');
    await trx('meetingPoints').where({ id }).delete();
    await putInOrder(trx, await pointIdsOf(trx, meetingId));
    return {};
  });
}

/** The issue has the point's title and minutes, and nothing else of the meeting, which may be private. */
export function issueFromPoint(
  db: Db,
  actor: Actor,
  id: string,
  taskId: string | undefined,
  now: Date,
) {
  return db.transaction(async (trx) => {
    const point = await demandPoint(trx, actor, id);
    if (point.hasIssue) throw conflict('has_issue', 'This point has become an issue already.');
    const input = {
      title: point.title,
      description: point.minutes,
      taskId: taskId ?? point.taskId,
    };
    const issueId = await addIssue(trx, actor, input, now);
    await trx('meetingPoints').where({ id }).update({ issueId });
    return { id: issueId };
  });
}
