import type { Db } from '../store/connection.js';
import { toCents } from './cents.js';
import type { Figures } from './roll-up.js';

// As text, because the driver reads a numeric as a floating-point number.
const OWN = `
  select task_id as id,
         sum(budget)::text as budget,
         sum(work)::text as work,
         sum(additional)::text as additional,
         sum(minutes)::numeric as minutes,
         sum(unpriced)::numeric as unpriced
    from (
      select task_id, amount as budget, 0 as work, 0 as additional, 0 as minutes, 0 as unpriced
        from budgets
      union all
      select task_id, null, 0, amount, 0, 0 from additional_costs
      union all
      select task_id, null, coalesce(cost, 0), 0, minutes,
             case when cost is null then minutes else 0 end
        from worklogs
    ) parts
   where task_id = any(?)
   group by task_id`;

type Row = Record<'id' | 'work' | 'additional', string> &
  Record<'minutes' | 'unpriced', number> & { budget: string | null };

/** What stands on each of these tasks itself. Those with nothing are left out. */
export async function ownFigures(db: Db, taskIds: string[]): Promise<Map<string, Figures>> {
  const { rows } = await db.raw<{ rows: Row[] }>(OWN, [taskIds]);
  return new Map(
    rows.map(({ id, budget, work, additional, minutes, unpriced }) => [
      id,
      {
        budget: budget === null ? null : toCents(budget),
        work: toCents(work),
        additional: toCents(additional),
        minutes,
        unpricedMinutes: unpriced,
      },
    ]),
  );
}
