/** Suggestions from what somebody did in Espalier on a day. */
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { addDays, type Day, dayAt } from '../calendar/days.js';
import { groupBy } from '../collections.js';
import { LIMITS } from '../limits.js';
import type { Db } from '../store/connection.js';
import { clipped } from '../text.js';
import { loggableTasks } from '../worklogs/sight.js';
import type { Suggestion, WorkTask } from './schemas.js';

const MOST = 30;

/** Days and the statuses of steps are left out: they follow from a change to some other task. */
const DEEDS = `(
  select task_id, at, 'Completed the step' as deed, null::uuid as issue_id
    from presses join passes on passes.id = pass_id
   where person_id = :id and at between :from and :to
  union all
  select task_id, at, 'Wrote in the diary', null from posts
   where person_id = :id and at between :from and :to and text is not null
  union all
  select task_id, at, 'Updated the task', null from history join tasks on tasks.id = task_id
   where person_id = :id and at between :from and :to and exists (
     select from json_object_keys(after) key
      where key in ('name', 'description', 'deliverables', 'progress')
         or key = 'status' and kind = 'task' and after ->> 'status' in ('done', 'failed'))
  union all
  select task_id, closed_at, 'Closed “' || title || '”', id from issues
   where assignee_id = :id and closed_at between :from and :to
) deeds`;

type Deed = WorkTask & { at: string; deed: string; issueId: string | null };

export async function suggestFromTouched(db: Db, actor: Actor, day: Day, now: Date) {
  const { timeZone } = await companyTime(db, now);
  // Wide enough for every time zone.
  const span = { id: actor.id, from: new Date(addDays(day, -1)), to: new Date(addDays(day, 2)) };
  const all: Deed[] = await loggableTasks(db, actor)
    .joinRaw(`join ${DEEDS} on deeds.task_id = tasks.id`, span)
    .select('deeds.at', 'deed', 'issueId')
    .orderBy('deeds.at');
  const logged = await db('worklogs')
    .select('taskId', 'issueId')
    .where({ personId: actor.id, day });
  const deeds = all.filter(({ at }) => dayAt(new Date(at), timeZone) === day);
  const items = [...groupBy(deeds, ({ id, issueId }) => issueId ?? id)].map(
    ([id, own]): Suggestion => {
      const task = own[0] as Deed;
      return {
        ...{
          key: `touched ${day} ${id}`,
          day,
          task,
          issueId: task.issueId ?? undefined,
          minutes: null,
        },
        note: clipped(
          [...new Set(own.map(({ deed }) => deed))].join('. '),
          LIMITS.commentCharacters,
        ),
        isLogged: logged.some(({ taskId, issueId }) => id === taskId || id === issueId),
      };
    },
  );
  return { items: items.slice(0, MOST), next: null };
}
