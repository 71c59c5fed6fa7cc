import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import type { Day } from '../calendar/days.js';
import type { Db } from '../store/connection.js';

const HOURLY_COSTS = [48, 42.5, 55, 38];
const MINUTES = [240, 150, 330, 90, 210];
const NOTES = ['', 'Sample: measured twice', '', 'Sample: waited for the glue to dry'];

/** Sample people get an hourly cost, and everybody work on the past days of their sample tasks. */
export async function addSampleWork(trx: Db, admin: Actor, now: Date): Promise<void> {
  const { calendar, today } = await companyTime(trx, now);
  const people: string[] = await trx('people')
    .where({ isSample: true })
    .orderBy('name')
    .pluck('id');
  const costs = new Map(people.map((id, at) => [id, HOURLY_COSTS[at % HOURLY_COSTS.length]]));
  for (const [id, hourlyCost] of costs)
    await trx('people').where({ id, hourlyCost: null }).update({ hourlyCost });
  const assigned: { taskId: string; personId: string; start: Day; end: Day; status: string }[] =
    await trx('assignments')
      .join('tasks', 'tasks.id', 'taskId')
      .join('projects', 'projects.id', 'tasks.projectId')
      .distinct('taskId', 'resourceId as personId', 'start', 'end', 'status', 'code')
      .where({ isSample: true })
      .whereNotNull('parentId')
      .whereIn('resourceId', [admin.id, ...people])
      .whereIn('status', ['active', 'done'])
      .orderBy('code');
  const billable = await trx('worklogClasses').first('id').where({ name: 'Billable' });
  const rows: object[] = [];
  for (const { taskId, personId, start, end, status } of assigned) {
    const last = calendar.endIndex(end < today ? end : today);
    for (let index = calendar.startIndex(start); index <= last; index++) {
      rows.push({
        ...{ taskId, personId, day: calendar.day(index), note: NOTES[rows.length % NOTES.length] },
        minutes: MINUTES[rows.length % MINUTES.length],
        classId: status === 'done' ? billable.id : null,
        hourlyCost: trx('people').select('hourlyCost').where({ id: personId }),
      });
    }
  }
  if (rows.length) await trx('worklogs').insert(rows);
}
