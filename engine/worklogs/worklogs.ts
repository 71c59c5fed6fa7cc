/** Logging work, and who may change it. */
import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { lockWeeks } from '../approvals/weeks.js';
import { addDays, FIRST_DAY, LAST_DAY } from '../calendar/days.js';
import { conflict, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { classFinder } from './classes.js';
import { type Clerk, type Entry, record, taskFinder } from './ledger.js';
import { Worklog } from './model.js';
import { correctIssues, spendOnIssue } from './remaining.js';
import type { NewWork, NewWorklog, WorklogChanges, WorklogClass, WorklogEdit } from './schemas.js';

export { NewWorklog } from './schemas.js';

type Edit = z.output<typeof WorklogEdit>;

/** The actor's own. */
export async function addWork(clerk: Clerk, items: (NewWork & { isUnattended?: boolean })[]) {
  const { trx, actor } = clerk;
  await lockWeeks(trx, [actor.id]);
  const [taskOf, classOf] = [taskFinder(clerk), await classFinder(trx)];
  const entries: Entry[] = [];
  for (const item of items) {
    const task = await taskOf(item.taskId, 'work.log');
    if (classOf(item.classId)?.isFinal) await taskOf(task.id, 'task.edit');
    if (item.issueId) await spendOnIssue(clerk, item);
    entries.push({ task, now: { ...item, personId: actor.id } });
  }
  return record(clerk, entries);
}

export async function logWork(
  db: Db,
  actor: Actor,
  taskId: string,
  work: z.output<typeof NewWorklog>,
  at: Date,
) {
  const [id = ''] = await db.transaction((trx) =>
    addWork({ trx, actor, at }, [{ ...work, taskId }]),
  );
  return { id };
}

export const logMany = (db: Db, actor: Actor, items: NewWork[], at: Date) =>
  db.transaction(async (trx) => ({ ids: await addWork({ trx, actor, at }, items) }));

async function lockWorklogs(trx: Db, ids: string[]): Promise<Worklog[]> {
  await lockWeeks(trx, await trx('worklogs').whereIn('id', ids).pluck('person_id'));
  const worklogs = await Worklog.query(trx).findByIds(ids).orderBy('sequence');
  if (worklogs.length < new Set(ids).size) throw missing('worklog');
  return worklogs;
}

/** What an edit really changes, so that a form may send all its fields. */
const differing = (was: Worklog, edit: Edit): Edit =>
  Object.fromEntries(
    Object.entries(edit).filter(
      ([key, value]) => value !== undefined && value !== was[key as keyof Edit],
    ),
  );

const isFinal = ({ day }: Worklog, { name }: WorklogClass) =>
  conflict(
    'worklog_final',
    `The work of ${day} has the class “${name}”, which is final. A manager can give it another first.`,
  );

/** One's own, or anybody's on a task that one may edit. Where `editOf` gives null, it is removed. */
export async function changeWork(
  clerk: Clerk,
  ids: string[],
  editOf: (was: Worklog) => Edit | null,
) {
  const { trx, actor } = clerk;
  const worklogs = await lockWorklogs(trx, ids);
  const [taskOf, classOf] = [taskFinder(clerk), await classFinder(trx)];
  const entries: Entry[] = [];
  for (const was of worklogs) {
    const given = editOf(was);
    const { classId, ...edit } = differing(was, given ?? {});
    const changesWork = !given || Object.keys(edit).length > 0;
    const [had, gets] = [classOf(was.classId), classOf(classId)];
    const permission = was.personId === actor.id ? 'work.log' : 'task.edit';
    const isManagers = classId !== undefined && (had?.isFinal || gets?.isFinal);
    if (isManagers) await taskOf(was.taskId, 'task.edit', 'worklog');
    const wasOn = await taskOf(
      was.taskId,
      isManagers && !changesWork ? 'task.edit' : permission,
      'worklog',
    );
    if (changesWork && had?.isFinal) throw isFinal(was, had);
    if (!changesWork && classId === undefined) continue;
    const task = edit.taskId ? await taskOf(edit.taskId, permission) : wasOn;
    // Whoever sets its time has attended to it.
    const now = given && { ...differing(was, given), ...(edit.minutes && { isUnattended: false }) };
    entries.push({ task, was, wasOn, now, isBilling: isManagers && !changesWork });
  }
  await correctIssues(trx, entries);
  return { changed: (await record(clerk, entries)).length };
}

export const editWorklog = (db: Db, actor: Actor, id: string, edit: Edit, at: Date) =>
  db.transaction((trx) => changeWork({ trx, actor, at }, [id], () => edit)).then(() => ({}));

export const removeWorklog = (db: Db, actor: Actor, id: string, at: Date) =>
  db.transaction((trx) => changeWork({ trx, actor, at }, [id], () => null)).then(() => ({}));

/** All of them, or none. */
export function changeWorklogs(
  db: Db,
  actor: Actor,
  { ids, shiftDays, ...edit }: z.output<typeof WorklogChanges>,
  at: Date,
) {
  function editOf(was: Worklog): Edit {
    const day = edit.day ?? addDays(was.day, shiftDays ?? 0);
    if (day >= FIRST_DAY && day <= LAST_DAY) return { ...edit, day };
    throw invalid('day_out_of_range', `Work must stay between ${FIRST_DAY} and ${LAST_DAY}.`);
  }
  return db.transaction((trx) => changeWork({ trx, actor, at }, ids, editOf));
}
