/** A meeting is open to those who take part. Its points on a task are open to the task's readers too. */
import type { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { groupBy } from '../collections.js';
import { byExample } from '../filters/columns.js';
import type { ByExample } from '../filters/in-sql.js';
import { readableIssues } from '../issues/rights.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage, type PageQuery } from '../store/paging.js';
import { namedInSql } from '../talk/sending.js';
import { demandTask } from '../tasks/queries.js';
import type { MeetingView, PointView } from './schemas.js';

export type Meeting = Omit<z.output<typeof MeetingView>, 'people' | 'points' | 'canRemove'> & {
  ownerId: string;
};

const LATEST_FIRST = { table: 'meetings', column: 'at', descending: true };

export const takesPart = (db: Db, { id }: Actor) =>
  db.raw('meetings.id in (select meeting_id from meeting_people where person_id = ?)', [id]);

export async function demandMeeting(db: Db, actor: Actor, id: string, locks = false) {
  const query = db('meetings').where({ id }).where(takesPart(db, actor));
  const [meeting]: Meeting[] = await (locks ? query.forNoKeyUpdate() : query);
  if (!meeting) throw missing('meeting');
  return meeting;
}

export const peopleOf = (
  db: Db,
  meetingId: string,
): Promise<{ id: string; name: string; email: string | null }[]> =>
  db('people')
    .select('id', 'name', 'email')
    .whereIn('id', db('meetingPeople').select('personId').where({ meetingId }))
    .orderBy('name');

export function pointsFor(db: Db, actor: Actor) {
  const issue = readableIssues(db, actor)
    .select(db.raw("json_build_object('id', issues.id, 'number', issues.number)"))
    .whereRaw('issues.id = point.issue_id');
  return db('meetingPoints as point')
    .leftJoin('tasks', 'tasks.id', 'point.taskId')
    .select('point.*', namedInSql(db, 'point.speakerId', 'speaker'), issue.as('issue'))
    .select(
      db.raw(
        `case when :reads then json_build_object('id', tasks.id, 'name', tasks.name) end as task,
         point.issue_id is not null as has_issue,
         (tasks.id is null or tasks.deletion_id is not null or :writes) as can_edit`,
        {
          reads: db.raw('(tasks.id is not null and ?)', [canInSql(db, actor, 'task.read')]),
          writes: canInSql(db, actor, 'task.comment'),
        },
      ),
    )
    .orderBy('point.position');
}

export async function readMeeting(db: Db, actor: Actor, id: string) {
  const meeting = await demandMeeting(db, actor, id);
  const points: PointView[] = await pointsFor(db, actor).where({ meetingId: id });
  return {
    ...meeting,
    points,
    people: await peopleOf(db, id),
    canRemove: meeting.ownerId === actor.id,
  };
}

/** The caller's that have points. */
export function listMeetings(db: Db, actor: Actor, query: PageQuery & ByExample & { q?: string }) {
  const points = db('meetingPoints as point').whereRaw('meeting_id = meetings.id');
  if (query.q)
    points.whereRaw("concat_ws(' ', meetings.title, point.title, minutes) ilike ?", [
      containing(query.q),
    ]);
  return fetchPage<Meeting>(
    db('meetings')
      .where(takesPart(db, actor))
      .whereExists(points)
      .where(byExample(db, actor, 'meetings', query)),
    LATEST_FIRST,
    query,
  );
}

export async function listTaskMeetings(db: Db, actor: Actor, taskId: string, query: PageQuery) {
  await demandTask(db, actor, taskId);
  const meetings = db('meetings')
    .select('*', db.raw('? as can_open', [takesPart(db, actor)]))
    .whereIn('id', db('meetingPoints').select('meetingId').where({ taskId }))
    .whereRaw('(not is_private or ?)', [takesPart(db, actor)]);
  const page = await fetchPage<Meeting & { canOpen: boolean }>(meetings, LATEST_FIRST, query);
  const points: (PointView & { meetingId: string })[] = await pointsFor(db, actor)
    .where('point.taskId', taskId)
    .whereIn(
      'meetingId',
      page.items.map(({ id }) => id),
    );
  const byMeeting = groupBy(points, (point) => point.meetingId);
  const items = page.items.map((meeting) => ({
    ...meeting,
    points: (byMeeting.get(meeting.id) ?? []).map((point) => ({
      ...point,
      canEdit: point.canEdit && meeting.canOpen,
    })),
  }));
  return { ...page, items };
}
