/** A deleted branch stays in its tables, marked with its deletion, until it is purged. */
import { randomUUID } from 'node:crypto';
import type { Link } from '../planning/plan.js';
import type { Process, Task } from '../projects/models.js';
import type { Workspace } from '../projects/workspace.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';

export const TRASH_DAYS = 30;

export const trashHorizon = (now: Date) => new Date(now.getTime() - TRASH_DAYS * 86_400_000);

interface DeletionRow {
  id: string;
  projectId: string;
  taskId: string;
  parentId: string | null;
  links: Link[];
  personId: string | null;
}

/** For a branch that the command has taken out of the plan. */
export function recordDeletion(workspace: Workspace, top: Task, tasks: Task[], links: Link[]) {
  const { projectId, actor, now: at } = workspace.occasion;
  const { id: taskId, parentId } = top;
  const id = randomUUID();
  workspace.deletions.push({ id, projectId, taskId, parentId, links, personId: actor?.id, at });
  // The top lets go of its parent, which may be purged or moved to another project meanwhile.
  for (const task of tasks) {
    const was = workspace.was(task.id);
    if (!was)
      throw conflict(
        'added_and_deleted',
        `“${task.name}” is added and deleted in one command. Leave out both.`,
      );
    const mark = { deletionId: id, parentId: task === top ? null : task.parentId };
    // Only living tasks' new codes are proposed and checked.
    workspace.discarded.push({ task: { ...task, code: was.code }, mark });
    workspace.processes.delete(task.id);
  }
  workspace.note(taskId, 'Deleted');
  workspace.raise('tasks.deleted', { taskId });
  return id;
}

/** Hands a deleted branch to the workspace, for the command to put into the plan. */
export async function takeFromTrash(workspace: Workspace, id: string) {
  const { trx, projectId, now } = workspace.occasion;
  const deletion = await trx<DeletionRow>('deletions')
    .first()
    .where({ id, projectId })
    .where('at', '>', trashHorizon(now));
  if (!deletion) return undefined;
  const rows = await trx<Task>('tasks').where({ deletionId: id }).orderBy('position');
  const processes = await trx<Process>('processes').whereIn(
    'id',
    trx('tasks').select('id').where({ deletionId: id }),
  );
  workspace.adopt(rows, processes);
  workspace.writes.delete('deletions', [id]);
  workspace.note(deletion.taskId, 'Restored');
  workspace.raise('tasks.restored', { taskId: deletion.taskId });
  const tasks = rows.map((task) => ({
    ...task,
    deletionId: null,
    parentId: task.parentId ?? deletion.parentId,
  }));
  return { ...deletion, tasks };
}

export async function purgeTrash(db: Db, now: Date): Promise<void> {
  const expired = () => db('deletions').where('at', '<=', trashHorizon(now));
  for (const { id, projectId, taskId } of await expired().select('id', 'projectId', 'taskId')) {
    await db.transaction(async (trx) => {
      await trx('projects').first('id').where({ id: projectId }).forUpdate();
      await trx('tasks').where({ deletionId: id }).delete();
      const isGone = await trx('deletions').where({ id }).delete();
      if (isGone && taskId === projectId) await trx('projects').where({ id: projectId }).delete();
    });
  }
}
