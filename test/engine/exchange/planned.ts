import { Losses } from '../../../engine/exchange/losses.js';
import { toPlan } from '../../../engine/exchange/to-plan.js';
import { readPlanFile } from '../../../engine/ms-project/read.js';
import { calendar as standard, MONDAY } from '../../support/plans.js';

export const RUNS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 100),
};

/** What a file comes to, short of the database. Tasks are named by their places. */
export function planned(file, calendar = standard) {
  const outline = readPlanFile(Buffer.from(file));
  const losses = new Losses();
  const setting = { topId: 'top', shared: { projectId: 'top' }, calendar, today: MONDAY };
  const { plan } = toPlan(outline, setting, losses);
  return { plan, outline, ...described(plan), warnings: [...losses.lines, ...outline.warnings] };
}

export function described(plan) {
  const order = plan.branch(plan.children(null)[0].id);
  const at = (id) => order.findIndex((task) => task.id === id);
  return {
    tasks: order.map((task) => ({
      ...{ name: task.name, parent: at(task.parentId), start: task.start, end: task.end },
      ...{ duration: task.duration, progress: task.progress, notes: task.description },
      ...{ pins: [task.startIsMilestone, task.endIsMilestone], notBefore: task.notBefore },
    })),
    links: plan.links
      .map(({ from, to, type, lag }) => `${at(from)}>${at(to)} ${type}${lag}`)
      .sort(),
  };
}
