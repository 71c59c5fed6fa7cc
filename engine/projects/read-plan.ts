import type { Actor } from '../access/rule.js';
import { timeBy } from '../calendar/company.js';
import { slackOf } from '../planning/slack.js';
import { type Db, snapshot } from '../store/connection.js';
import { Tree } from './tree.js';

const slacks = new WeakMap<object, Map<string, number>>();

/** A project of which the actor may read at least a part, with the calendar that it is planned by. */
export function readPlan(db: Db, actor: Actor, projectId: string, now: Date) {
  return snapshot(db, async (trx) => {
    const tree = await Tree.load(trx, projectId, actor);
    tree.demandSome();
    const zone = await trx('projects')
      .crossJoin(trx.raw('company'))
      .first('timeZone', 'projects.calendarId')
      .where({ id: projectId });
    const time = await timeBy(trx, zone, now);
    const slack = (id: string): number | null => {
      if (!slacks.has(tree.plan)) slacks.set(tree.plan, slackOf(tree.plan, time.calendar));
      return slacks.get(tree.plan)?.get(id) ?? null;
    };
    return { tree, time, slack };
  });
}
