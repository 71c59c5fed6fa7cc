import { laterDay } from '../calendar/days.js';
import type { WorkingDays } from '../calendar/working-days.js';
import { known } from '../collections.js';
import { gapOf } from './links.js';
import { schedulingOrder } from './order.js';
import { isOpen, type Plan, type PlanTask } from './plan.js';

/**
 * For each open task, the working days by which it can slip before the project's last task ends
 * later or a milestone is in the way. Those with none are the critical path.
 */
export function slackOf(plan: Plan, calendar: WorkingDays): Map<string, number> {
  const endOf = (task: PlanTask) => calendar.endIndex(task.end);
  const finish = plan.tasks.reduce(
    (latest, task) => (task.parentId ? Math.max(latest, endOf(task)) : latest),
    -Infinity,
  );
  /** How far a task's end may slip, the whole of it if a person moves it, and if a link does. */
  const [ofEnd, ofWhole, ofPushed] = [
    new Map<string, number>(),
    new Map<string, number>(),
    new Map<string, number>(),
  ];
  /** A linked child isn't carried along by a link to its parent, but only kept from starting before it. */
  const leeway = (parent: PlanTask, child: PlanTask) =>
    plan.linksTo(child.id).length
      ? calendar.startIndex(child.start) -
        calendar.startIndex(laterDay(child.notBefore ?? '', parent.start))
      : 0;
  const throughLinks = (task: PlanTask, edge: 'F' | 'S') =>
    plan
      .linksFrom(task.id)
      .filter((link) => link.type.startsWith(edge))
      .reduce(
        (least, link) => Math.min(least, gapOf(plan, link, calendar) + known(ofPushed, link.to)),
        Infinity,
      );

  for (const { task, edge } of schedulingOrder(plan).reverse()) {
    const parent = plan.parent(task);
    if (edge === 'end') {
      const above = parent ? known(ofEnd, parent.id) + endOf(parent) : finish;
      const limit = Math.min(above - endOf(task), throughLinks(task, 'F'));
      ofEnd.set(task.id, task.endIsMilestone ? Math.min(0, limit) : limit);
    } else {
      const own = Math.min(known(ofEnd, task.id), throughLinks(task, 'S'));
      const within = (ofChild: (child: PlanTask) => number) => {
        const limit = plan
          .children(task.id)
          .reduce((least, child) => Math.min(least, ofChild(child)), own);
        return task.startIsMilestone ? 0 : Math.max(0, limit);
      };
      ofWhole.set(
        task.id,
        within((child) => known(ofWhole, child.id)),
      );
      ofPushed.set(
        task.id,
        within((child) => leeway(task, child) + known(ofPushed, child.id)),
      );
    }
  }
  const open = plan.tasks.filter((task) => task.parentId && isOpen(task));
  return new Map(open.map(({ id }) => [id, known(ofWhole, id)]));
}
