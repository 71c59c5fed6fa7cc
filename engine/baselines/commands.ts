import { randomUUID } from 'node:crypto';
import { sameName } from '../access/roles.js';
import { LIMITS } from '../limits.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict } from '../refusal.js';

export function keepBaseline({ occasion, writes, tree }: Workspace, name: string): string {
  const { projectId, now: createdAt } = occasion;
  const baselineId = randomUUID();
  writes.insert('baselines', [{ id: baselineId, projectId, name, createdAt }]);
  const rows = tree.plan.tasks.map(({ id, start, end }) => ({
    baselineId,
    taskId: id,
    start,
    end,
  }));
  writes.insert('baseline_tasks', rows);
  return baselineId;
}

export async function addBaseline(context: CommandContext, { name }: { name: string }) {
  const { trx, projectId } = context;
  const workspace = await Workspace.open(context);
  workspace.tree.demand('task.edit', projectId, 'project');
  const names: string[] = await trx('baselines').where({ projectId }).pluck('name');
  if (names.some((other) => sameName(other, name))) {
    throw conflict('name_taken', `This project has a baseline called “${name}” already.`);
  }
  if (names.length >= LIMITS.baselinesPerProject) {
    const detail = `A project keeps up to ${LIMITS.baselinesPerProject} baselines. Remove one first.`;
    throw conflict('too_many_baselines', detail);
  }
  const id = keepBaseline(workspace, name);
  workspace.raise('baseline.added', { id });
  await workspace.save();
  return { id };
}

export async function removeBaseline(context: CommandContext, { id }: { id: string }) {
  const workspace = await Workspace.open(context);
  workspace.tree.demand('task.edit', context.projectId, 'baseline');
  workspace.writes.delete('baselines', [id]);
  workspace.raise('baseline.removed', { id });
  await workspace.save();
  return {};
}
