import { Model } from 'objection';
import { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { demandWeeksOpen } from '../approvals/weeks.js';
import * as field from '../fields.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { publishEvent } from '../store/outbox.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { demandTask } from '../tasks/queries.js';

class Worklog extends Model {
  static override tableName = 'worklogs';
  declare id: string;
  declare taskId: string;
  declare personId: string;
  declare day: string;
  declare minutes: number;
  declare note: string;
  declare issueId: string | null;
}

export const NewWorklog = z.strictObject({
  day: field.day,
  minutes: z
    .int()
    .min(1, 'Log at least a minute')
    .max(24 * 60, 'A day has 24 hours'),
  note: field.comment.default(''),
  issueId: field.id
    .optional()
    .describe('An issue of the task, or one’s own to-do. Its time remaining goes down'),
});

export const WorklogView = z
  .object({
    id: field.id,
    personId: field.id,
    person: z.string(),
    day: field.day,
    minutes: z.int(),
    note: z.string(),
  })
  .meta({ id: 'Worklog' });

export async function listWorklogs(db: Db, actor: Actor, taskId: string, page: PageQuery) {
  await demandTask(db, actor, taskId);
  const worklogs = db('worklogs')
    .join('people', 'people.id', 'personId')
    .select('worklogs.*', 'name as person')
    .where({ taskId });
  const ordering = { table: 'worklogs', column: 'day', descending: true };
  return fetchPage<z.input<typeof WorklogView>>(worklogs, ordering, page);
}

async function spendOnIssue(trx: Db, actor: Actor, taskId: string, id: string, minutes: number) {
  const found = await trx('issues')
    .where({ id })
    .where((issue) => issue.where({ taskId }).orWhere({ taskId: null, assigneeId: actor.id }))
    .update({
      remainingMinutes: trx.raw('remaining_minutes - least(remaining_minutes, ?)', [minutes]),
    });
  if (!found) throw missing('issue on this task');
}

export function logWork(
  db: Db,
  actor: Actor,
  taskId: string,
  work: z.output<typeof NewWorklog>,
  at: Date,
) {
  return db.transaction(async (trx) => {
    const { projectId } = await demandTask(trx, actor, taskId, 'work.log');
    const personId = actor.id;
    await demandWeeksOpen(trx, [{ personId, day: work.day }]);
    if (work.issueId) await spendOnIssue(trx, actor, taskId, work.issueId, work.minutes);
    const { id } = await Worklog.query(trx).insert({ ...work, taskId, personId });
    await publishEvent(trx, { type: 'worklog.added', data: { id }, projectId, personId, at });
    return { id };
  });
}

/** One's own, or anybody's on a task that one may edit. */
export function removeWorklog(db: Db, actor: Actor, id: string, at: Date) {
  return db.transaction(async (trx) => {
    const worklog = await Worklog.query(trx).findById(id);
    if (!worklog) throw missing('worklog');
    const { taskId } = worklog;
    const permission = worklog.personId === actor.id ? 'work.log' : 'task.edit';
    const { projectId } = await demandTask(trx, actor, taskId, permission, 'worklog');
    await demandWeeksOpen(trx, [worklog]);
    await Worklog.query(trx).deleteById(id);
    await publishEvent(trx, {
      type: 'worklog.removed',
      data: { taskId },
      projectId,
      personId: actor.id,
      at,
    });
    return {};
  });
}
