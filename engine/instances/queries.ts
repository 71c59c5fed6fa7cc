import type { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { runnableVersion } from '../definitions/versions.js';
import { byExample } from '../filters/columns.js';
import { tokensIn } from '../process/advance.js';
import { outcomesOf } from '../process/buttons.js';
import { expanded } from '../process/expand.js';
import { graphOf, type ProcessGraph } from '../process/graph.js';
import type { Rest } from '../process/machine/machine.js';
import { isStep } from '../process/model.js';
import { isTarget } from '../process/turn/move.js';
import { instanceOf } from '../projects/drive.js';
import type { Process } from '../projects/models.js';
import { blueprintOf } from '../projects/running-model.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage, type PageQuery } from '../store/paging.js';
import { nameOf, pathOf } from '../process/names.js';
import type { Inspection, InstancesQuery, InstanceSummary, TimelineEntry } from './schemas.js';

const INCIDENTS = "from jobs where jobs.process_id = processes.id and jobs.state = 'incident'";

/** The processes that the actor may read. Plain projects have one too, but nothing to show of it. */
export const readableInstances = (db: Db, actor: Actor) =>
  db('processes')
    .join('tasks', 'tasks.id', 'processes.id')
    .where({ 'tasks.kind': 'process' })
    .where(canInSql(db, actor, 'task.read'));

export function listInstances(db: Db, actor: Actor, query: z.output<typeof InstancesQuery>) {
  const { show, key, version, q } = query;
  const instances = readableInstances(db, actor)
    .join('versions', 'versions.id', 'versionId')
    .select('processes.id', 'processes.projectId', 'code', 'name', 'status', 'tasks.start', 'end')
    .select(
      db.raw(
        "json_build_object('key', key, 'version', version, 'name', model ->> 'name') as definition",
      ),
      db.raw(`array(
        select step.name from tasks step
         where step.project_id = tasks.project_id and step.process_id = processes.id
           and step.kind = 'step' and step.status = 'active'
         order by step.code limit 4) as open_steps`),
      db.raw(`(select count(*)::int ${INCIDENTS}) as incidents`),
    );
  if (show === 'running') instances.whereNotIn('status', ['done', 'failed']);
  if (show === 'ended') instances.whereIn('status', ['done', 'failed']);
  if (show === 'incidents') instances.whereRaw(`exists (select ${INCIDENTS})`);
  instances.where(byExample(db, actor, 'processes', query));
  if (key) instances.where({ key });
  if (version) instances.where({ version });
  if (q) instances.whereRaw("concat_ws(' ', code, name, correlation_key) ilike ?", [containing(q)]);
  const ordering = { table: 'processes', column: 'start', descending: true };
  return fetchPage<z.input<typeof InstanceSummary>>(instances, ordering, query);
}

async function readableInstance(
  db: Db,
  actor: Actor,
  id: string,
): Promise<Process & { name: string }> {
  const process = await readableInstances(db, actor)
    .first('processes.*', 'name')
    .where('processes.id', id);
  if (!process) throw missing('process');
  return process;
}

function describeToken(graph: ProcessGraph, { locals }: Process, { type, id, queued }: Rest) {
  const common = { count: queued + 1, outcomes: [], multiple: false };
  if (type !== 'node') {
    const { source, target } = graph.flow(id);
    const name = `${pathOf(graph, target, locals)}, from ${nameOf(graph.node(source))}`;
    return { ...common, elementId: target, name, kind: 'join' as const };
  }
  const node = graph.node(id);
  const at = { ...common, elementId: id, name: pathOf(graph, id, locals) };
  if (node.kind === 'subProcess') return [];
  if (!isStep(node)) return { ...at, kind: node.action ? ('action' as const) : ('event' as const) };
  const outcomes = outcomesOf(graph.model, id);
  return { ...at, kind: 'step' as const, outcomes, multiple: !!node.choice?.multiple };
}

export async function inspect(
  db: Db,
  actor: Actor,
  id: string,
  now: Date,
): Promise<z.input<typeof Inspection>> {
  const process = await readableInstance(db, actor, id);
  const blueprint = await blueprintOf(db, process);
  const graph = graphOf(expanded(blueprint, process.shape.items));
  const { rests, tokens } = await tokensIn(blueprint, instanceOf(process), {
    ...(await companyTime(db, now)),
    now,
  });
  const calls = [];
  for (const versionId of Object.values(process.shape.calls)) {
    const { key, version, model } = await runnableVersion(db, versionId);
    calls.push({ key, version, name: model.name });
  }
  const targets = rests.length
    ? graph.order.filter((node) => isTarget(graph, tokens.nodes, node))
    : [];
  return {
    ...process,
    tokens: rests.flatMap((rest) => describeToken(graph, process, rest)),
    targets: targets.map((node) => ({
      elementId: node.id,
      name: pathOf(graph, node.id, process.locals),
    })),
    calls,
  };
}

/** The newest first. */
export async function readTimeline(db: Db, actor: Actor, id: string, page: PageQuery) {
  await readableInstance(db, actor, id);
  const entries = db('timeline')
    .leftJoin('people', 'people.id', 'timeline.personId')
    .leftJoin('presses', 'presses.id', 'pressId')
    .select('timeline.*', 'people.name as person', 'label as button', 'comment')
    .where({ processId: id });
  const ordering = { table: 'timeline', column: 'sequence', descending: true };
  return fetchPage<z.input<typeof TimelineEntry>>(entries, ordering, page);
}
