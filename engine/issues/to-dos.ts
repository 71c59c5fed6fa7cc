import type { Actor } from '../access/rule.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { logWork, NewWorklog } from '../worklogs/worklogs.js';
import { changeOf, saveChanges } from './change.js';
import { demandIssue } from './rights.js';
import type { Filing } from './schemas.js';
import { holdStatuses } from './statuses.js';

/** Logs a to-do as work on a task, and closes it. Gives the worklog's id. */
export function fileToDo(db: Db, actor: Actor, id: string, filing: Filing, at: Date) {
  const { taskId, note, ...work } = filing;
  return db.transaction(async (trx) => {
    const statuses = await holdStatuses(trx);
    const toDo = await demandIssue(trx, actor, id, 'edit');
    if (toDo.taskId) {
      throw conflict('not_a_to_do', 'This issue is on a task already. Log the work there.');
    }
    const statusId = toDo.closedAt ? toDo.statusId : statuses.closed.id;
    await saveChanges(trx, [changeOf(toDo, { statusId }, statuses, at)], {
      personId: actor.id,
      at,
    });
    const worklog = NewWorklog.parse({ ...work, note: note || toDo.title, issueId: id });
    return logWork(trx, actor, taskId, worklog, at);
  });
}
