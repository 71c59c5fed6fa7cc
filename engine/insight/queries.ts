/** Where a definition's projects spend their time. Only what the actor may read counts. */
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { readableVersion } from '../definitions/queries.js';
import { readableInstances } from '../instances/queries.js';
import { graphOf } from '../process/graph.js';
import { runningModel } from '../projects/running-model.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { InsightQuery } from './schemas.js';

/** With their tasks as `step`. */
export const readablePasses = (db: Db, actor: Actor) =>
  readableInstances(db, actor)
    .join('versions', 'versions.id', 'versionId')
    .joinRaw(
      'join tasks step on step.project_id = tasks.project_id and step.process_id = processes.id and step.id <> processes.id',
    )
    .join('passes', 'passes.taskId', 'step.id')
    .where(canInSql(db, actor, 'task.read', 'step'));

/** As `press`, with its person as `people`. */
export const LAST_PRESS = `left join lateral (
  select * from presses where pass_id = passes.id order by sequence desc limit 1) press on true
  left join people on people.id = press.person_id`;

const hoursFrom = (from: string, to: string) => `date_part('epoch', ${to} - ${from}) / 3600`;
const percentile = (share: number, of: string) =>
  `percentile_cont(${share}) within group (order by ${of})`;

/** An item is part of its activity, and what is in an item is drawn once for all of them. */
const AS_DRAWN = "regexp_replace(step.element_id, '^([^/]*#[0-9]+/)+', '')";

function elementsOf(db: Db, actor: Actor, which: object) {
  const spent = hoursFrom('opened_at', 'passes.closed_at');
  return readablePasses(db, actor)
    .select(
      db.raw(`${AS_DRAWN} as element_id, (array_agg(step.name order by passes.sequence desc))[1] as name,
        bool_or(step.kind = 'group') as is_group, count(*)::int as passes,
        count(distinct processes.id)::int as projects,
        count(distinct processes.id) filter (where number > 1)::float8 / count(distinct processes.id) as rework_rate,
        sum(${spent}) as hours, ${percentile(0.5, spent)} as median_hours`),
    )
    .where(which)
    .whereRaw("step.element_id !~ '#[0-9]+$'")
    .groupByRaw('1')
    .orderByRaw('hours desc nulls last, 1');
}

function versionsOf(db: Db, actor: Actor, key: string) {
  // A step that a migration dropped is an ordinary task under the process, and has kept its passes.
  const began = `(
    select min(opened_at) from passes join tasks t on t.id = task_id
     where passes.project_id = tasks.project_id
       and coalesce(t.process_id, t.parent_id) = processes.id)`;
  const lead = `case when status = 'done' then ${hoursFrom(began, 'closed_at')} end as lead`;
  const each = readableInstances(db, actor)
    .join('versions', 'versions.id', 'versionId')
    .select('version', 'status', db.raw(lead))
    .where({ key });
  return db
    .from(each.as('process'))
    .select(
      db.raw(`version, count(*) filter (where status not in ('done', 'failed'))::int as running,
        count(*) filter (where status = 'done')::int as finished,
        ${percentile(0.5, 'lead')} as median_hours, ${percentile(0.8, 'lead')} as p80_hours`),
    )
    .groupBy('version')
    .orderBy('version', 'desc');
}

export async function readInsight(db: Db, actor: Actor, key: string, { version }: InsightQuery) {
  await readableVersion(db, actor, key);
  return {
    elements: await elementsOf(db, actor, { key, ...(version && { version }) }),
    versions: await versionsOf(db, actor, key),
  };
}

/** A process's passes, in the order in which they opened. */
export async function readReplay(db: Db, actor: Actor, id: string) {
  const process = await readableInstances(db, actor)
    .first('name', 'processes.projectId', 'versionId', 'shape')
    .where('processes.id', id);
  if (!process) throw missing('process');
  const passes: { elementId: string; number: number }[] = await readablePasses(db, actor)
    .joinRaw(LAST_PRESS)
    .select('step.elementId', 'step.name', 'number', 'openedAt', 'passes.closedAt', 'endedAs')
    .select(
      'people.name as person',
      'label as button',
      'comment',
      db.raw("step.kind = 'group' as is_group"),
    )
    .where('processes.id', id)
    .orderBy('passes.sequence');
  const graph = graphOf(await runningModel(db, process));
  const seen = new Set(passes.map((pass) => pass.elementId));
  const onward = passes
    .filter(({ elementId, number }) => number === 2 && graph.find(elementId))
    .map(({ elementId }) => [
      elementId,
      [...graph.onwardFrom(elementId)].filter((each) => seen.has(each)),
    ]);
  return { ...process, passes, onward: Object.fromEntries(onward) };
}
