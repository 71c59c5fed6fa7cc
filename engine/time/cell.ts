/** A cell of the timesheet is the sum of a person's worklogs on one task and day. */
import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { lockWeeks } from '../approvals/weeks.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import { writeEffort } from '../typed/effort.js';
import { Worklog } from '../worklogs/model.js';
import { addWork, changeWork } from '../worklogs/worklogs.js';
import type { CellEdit } from './schemas.js';

const isBare = ({ note, issueId, classId }: Worklog) => !note && !issueId && !classId;

/** Among several worklogs, typing a sum changes only those that say nothing but their time. */
export function setCell(db: Db, actor: Actor, cell: z.output<typeof CellEdit>, at: Date) {
  const { taskId, day } = cell;
  return db.transaction(async (trx) => {
    const clerk = { trx, actor, at };
    await demandTask(trx, actor, taskId, 'work.log');
    await lockWeeks(trx, [actor.id]);
    const all = await Worklog.query(trx)
      .where({ taskId, day, personId: actor.id })
      .orderBy('sequence');
    const free = all.length === 1 ? all : all.filter(isBare);
    const fixed = all.reduce((sum, each) => sum + (free.includes(each) ? 0 : each.minutes), 0);
    const minutes = cell.minutes - fixed;
    if (minutes < 0) {
      throw conflict(
        'several_worklogs',
        `${writeEffort(fixed)} of that day are in worklogs with notes, issues or classes. Open the day to change them.`,
      );
    }
    const ids = free.map(({ id }) => id);
    if (ids.length)
      await changeWork(clerk, ids, ({ id }) => (minutes && id === ids[0] ? { minutes } : null));
    else if (minutes) await addWork(clerk, [{ taskId, day, minutes, note: '' }]);
    return {};
  });
}
