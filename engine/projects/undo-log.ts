/** Each person's changes to a plan, kept so that they can take the last one back. */
import type { Permission } from '../access/rule.js';
import { pick } from '../collections.js';
import type { Delta } from '../planning/revert.js';
import type { Db } from '../store/connection.js';
import type { Changes } from './changes.js';
import type { Task } from './models.js';
import type { Workspace } from './workspace.js';

const KEPT_CHANGES = 20;

export interface Undoable {
  /** Completes “Undo …”. */
  label: string;
  /** The tasks on which the person must still have `permission`, or else may edit. */
  subjectIds: string[];
  permission?: Permission;
}

export interface PlanChange {
  id: string;
  label: string;
  steps: Delta<Task> & Pick<Undoable, 'permission'> & { deletionIds: string[] };
}

const changesBy = (db: Db, projectId: string, personId: string) =>
  db('planChanges').where({ projectId, personId }).orderBy('sequence', 'desc');

export const lastChange = (db: Db, projectId: string, personId: string) =>
  changesBy(db, projectId, personId).first<PlanChange | undefined>('id', 'label', 'steps');

export async function lastChangeLabel(db: Db, projectId: string, personId: string) {
  const change = await changesBy(db, projectId, personId).first('label');
  return (change?.label ?? null) as string | null;
}

export function deltaOf(
  { tasks, links }: Pick<Changes, 'tasks' | 'links'>,
  subjectIds: string[],
): Delta<Task> {
  const delta: Delta<Task> = {
    subjectIds,
    changed: [],
    addedIds: [],
    addedLinkIds: links.added.map((link) => link.id),
    removedLinks: links.removed,
  };
  for (const { now, was, fields } of tasks) {
    const pins = (['startIsMilestone', 'endIsMilestone'] as const).filter((pin) => now[pin]);
    const kept = pins.length ? [...fields, ...pins] : fields;
    if (was) delta.changed.push([now.id, pick(was, kept), pick(now, kept)]);
    else delta.addedIds.push(now.id);
  }
  return delta;
}

export function recordForUndo(workspace: Workspace, changes: Changes, undoable: Undoable): void {
  const { occasion, writes, tree } = workspace;
  const { projectId, actor, now: at } = occasion;
  const { label, subjectIds, permission } = undoable;
  const deletionIds = workspace.deletions.map(({ id }) => id);
  const steps = { ...deltaOf(changes, subjectIds), permission, deletionIds };
  // What a process has done has happened.
  const hasRun = changes.processes.some(({ now }) => tree.plan.find(now.id)?.kind === 'process');
  const isEmpty = [changes.tasks, steps.addedLinkIds, steps.removedLinks, deletionIds].every(
    (list) => !list.length,
  );
  if (!actor || hasRun || isEmpty) return;
  writes.add(
    'insert into plan_changes (project_id, person_id, label, at, steps) values (?, ?, ?, ?, ?)',
    ...[projectId, actor.id, label, at, JSON.stringify(steps)],
  );
  writes.add(
    `delete from plan_changes where id in (
       select id from plan_changes where project_id = ? and person_id = ?
        order by sequence desc offset ?)`,
    ...[projectId, actor.id, KEPT_CHANGES - 1],
  );
}

export async function forgetChangesBefore(db: Db, time: Date): Promise<void> {
  await db('planChanges').where('at', '<', time).delete();
}
