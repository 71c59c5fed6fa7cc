import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { runnableVersion, Version } from '../definitions/versions.js';
import type { Status } from '../planning/plan.js';
import { graphOf } from '../process/graph.js';
import type { Wait } from '../process/state.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Process } from './models.js';

type Row = Pick<Process, 'versionId' | 'variables'> & {
  status: Status;
  waits: Wait[];
  canManage: boolean;
};

export async function readProcess(db: Db, actor: Actor, id: string) {
  const process: Row | undefined = await db('processes')
    .join('tasks', 'tasks.id', 'processes.id')
    .first('versionId', 'variables', 'status', db.raw("state -> 'waits' as waits"))
    .select(db.raw('? as can_manage', [canInSql(db, actor, 'process.manage')]))
    .where('processes.id', id)
    .where(canInSql(db, actor, 'task.read'));
  if (!process) throw missing('process');
  const { key, version, model } = await runnableVersion(db, process.versionId);
  const graph = graphOf(model);
  const waits = process.waits.flatMap(({ elementId, dueAt }) => {
    const { trigger, name, attachedTo } = graph.node(elementId);
    const on = attachedTo ? graph.node(attachedTo).name : null;
    return trigger ? { elementId, name: name || (dueAt ? 'Timer' : 'Message'), on, dueAt } : [];
  });
  return { ...process, id, definition: { key, version, name: model.name }, waits };
}

export async function readDiagram(db: Db, actor: Actor, id: string): Promise<string> {
  const { versionId } = await readProcess(db, actor, id);
  return (await Version.query(db).select('xml').findById(versionId).throwIfNotFound()).xml;
}
