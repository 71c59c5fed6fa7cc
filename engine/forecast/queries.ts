import type { Actor } from '../access/rule.js';
import { readCompany, timeBy } from '../calendar/company.js';
import { isOpen } from '../planning/plan.js';
import { contentsOf } from '../projects/contents.js';
import type { Project } from '../projects/models.js';
import { Tree } from '../projects/tree.js';
import { conflict, missing } from '../refusal.js';
import { type Db, snapshot } from '../store/connection.js';
import { simulate } from './forecast.js';
import { outlookOf } from './outlook.js';

const DRIVERS = 5;

/** The simulation holds no database connection. */
export async function forecastOf(db: Db, id: string, now: Date) {
  const { outlook, ...facts } = await snapshot(db, async (trx) => {
    const project: Project | undefined = await trx('projects').first().where({ id });
    if (!project) throw missing('project');
    const { timeZone, riskPercent } = await readCompany(trx);
    const time = await timeBy(trx, { timeZone, calendarId: project.calendarId }, now);
    const gathered = await outlookOf(trx, await contentsOf(trx, project), time, now);
    return {
      ...gathered,
      revision: project.revision,
      today: time.today,
      threshold: riskPercent / 100,
    };
  });
  const result = await simulate(outlook, id);
  const milestones = result.milestones.map((each) => ({
    ...each,
    isAtRisk: each.chance < facts.threshold,
  }));
  return { ...facts, ...result, milestones };
}

export async function readForecast(db: Db, actor: Actor, id: string, now: Date) {
  const tree = await snapshot(db, (trx) => Tree.load(trx, id, actor));
  const root = tree.demand('task.read', id, 'project');
  if (!isOpen(root))
    throw conflict(
      'project_closed',
      `The project is ${root.status}, so there is nothing to forecast.`,
    );
  const forecast = await forecastOf(db, id, now);
  const isReadable = ({ task }: { task: { id: string } }) => tree.can('task.read', task.id);
  return {
    ...forecast,
    milestones: forecast.milestones.filter(isReadable),
    drivers: forecast.drivers.filter(isReadable).slice(0, DRIVERS),
  };
}
