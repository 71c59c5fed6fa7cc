import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { handle } from '../commands/registry.js';
import { addCost, setBudget } from '../costs/commands.js';
import { planHours } from '../load/plan.js';
import type { Db } from '../store/connection.js';
import type { Cast } from './story.js';

/** By task. `planned` are the hours of its first days, and it is urgent from the day after those. */
const FIGURES = {
  'Plan the floor': { budget: '1200', hours: 16, planned: [], costs: { 'Floor survey': '180' } },
  'Build the displays': {
    ...{ budget: '4500', hours: 30, planned: [8, 8] },
    costs: { 'Oak boards': '1240.50', 'Glass shelves': '386.90' },
  },
  'Move the stock': { budget: '900', hours: 18, planned: [], costs: { 'Van hire': '260' } },
};

/** Budgets, costs and load on the tasks of the sample's plain project. */
export async function playCosts(
  stage: { trx: Db; actor(cast: Cast): Actor; instant(daysAgo: number): Date },
  projectId: string,
): Promise<void> {
  const { trx } = stage;
  const [actor, now] = [stage.actor('you'), stage.instant(1)];
  const { calendar, today } = await companyTime(trx, now);
  for (const [name, { budget, hours, planned, costs }] of Object.entries(FIGURES)) {
    const { id, taskId, start } = await trx('assignments')
      .join('tasks', 'tasks.id', 'taskId')
      .first('assignments.id', 'taskId', 'start')
      .where({ 'tasks.projectId': projectId, name });
    await setBudget(trx, actor, taskId, budget, now);
    for (const [description, amount] of Object.entries(costs))
      await addCost(trx, actor, taskId, { day: today, description, amount }, now);

    const dayAt = (at: number) => calendar.day(calendar.startIndex(start) + at);
    const cells = planned.map((each, at) => ({
      assignmentId: id,
      day: dayAt(at),
      minutes: each * 60,
    }));
    if (cells.length) await planHours(trx, actor, { cells }, now);
    await handle({ trx, projectId, actor, now }, 'editAssignment', {
      id,
      estimateMinutes: hours * 60,
      priorityChanges: cells.length ? [{ from: dayAt(cells.length), priority: 'urgent' }] : [],
    });
  }
}
