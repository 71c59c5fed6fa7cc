import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { runnableVersion, Version } from '../definitions/versions.js';
import type { Job } from '../jobs/model.js';
import type { Status } from '../planning/plan.js';
import { graphOf, type ProcessGraph } from '../process/graph.js';
import { isTimer, type Trigger } from '../process/model.js';
import { nameOf } from '../process/names.js';
import type { Wait } from '../process/state.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Process } from './models.js';
import { runningModel } from './running-model.js';

type Row = Pick<Process, 'versionId' | 'variables' | 'shape'> & {
  correlationKey: string;
  status: Status;
  waits: Wait[];
  canManage: boolean;
};

function awaited(trigger: Trigger): string | null {
  if (trigger.type === 'condition') return trigger.value;
  return 'name' in trigger ? trigger.name || null : null;
}

function describeWait(graph: ProcessGraph, wait: Wait, ownKey: string) {
  const { trigger, name, attachedTo } = graph.node(wait.elementId);
  if (!trigger) return [];
  const type = isTimer(trigger) ? ('timer' as const) : trigger.type;
  const kind = type === 'manual' ? 'Event' : type.replace(/^./, (letter) => letter.toUpperCase());
  return {
    ...wait,
    name: name || kind,
    type,
    awaits: awaited(trigger),
    correlationKey: type === 'message' ? (wait.correlationKey ?? ownKey) : null,
    on: attachedTo ? graph.node(attachedTo).name : null,
  };
}

async function actionsAmong(db: Db, graph: ProcessGraph, waits: Wait[]) {
  const running = new Map(
    waits.filter(({ elementId }) => graph.node(elementId).action).map((wait) => [wait.id, wait]),
  );
  const jobs = running.size ? await db<Job>('jobs').whereIn('id', [...running.keys()]) : [];
  return jobs.map(({ id, state, attempts, outcome, changedAt: at }) => {
    const elementId = running.get(id)?.elementId ?? '';
    const node = graph.node(elementId);
    const { code = null, message = null } = outcome?.failure ?? {};
    return { id, state, elementId, name: nameOf(node), attempts, code, message, at };
  });
}

export async function readProcess(db: Db, actor: Actor, id: string) {
  const process: Row | undefined = await db('processes')
    .join('tasks', 'tasks.id', 'processes.id')
    .first('versionId', 'variables', 'shape', 'status', db.raw("state -> 'waits' as waits"))
    .select(db.raw('coalesce(correlation_key, processes.id::text) as correlation_key'))
    .select(db.raw('? as can_manage', [canInSql(db, actor, 'process.manage')]))
    .where('processes.id', id)
    .where(canInSql(db, actor, 'task.read'));
  if (!process) throw missing('process');
  const { key, version, model } = await runnableVersion(db, process.versionId);
  const graph = graphOf(await runningModel(db, process));
  const actions = await actionsAmong(db, graph, process.waits);
  return {
    ...process,
    id,
    definition: { key, version, name: model.name },
    waits: process.waits.flatMap((wait) => describeWait(graph, wait, process.correlationKey)),
    actions: actions.filter(({ state }) => state !== 'incident'),
    incidents: actions.filter(({ state }) => state === 'incident'),
  };
}

export async function readDiagram(db: Db, actor: Actor, id: string): Promise<string> {
  const { versionId } = await readProcess(db, actor, id);
  return (await Version.query(db).select('xml').findById(versionId).throwIfNotFound()).xml;
}
