/** Gives codes to the tasks that a command left without one, and keeps codes unique if asked to. */
import { groupBy } from '../collections.js';
import { nextCodes } from '../planning/codes.js';
import type { Task } from '../projects/models.js';
import type { Workspace } from '../projects/workspace.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';

async function projectCode(trx: Db): Promise<string> {
  const { number } = await trx.first<{ number: string }>(
    trx.raw("nextval('project_numbers') as number"),
  );
  return `P${number}`;
}

async function codesOfType(trx: Db, id: string, count: number): Promise<string[]> {
  const [{ prefix, lastNumber }] = await trx('taskTypes')
    .where({ id })
    .increment('lastNumber', count)
    .returning(['prefix', 'lastNumber']);
  return Array.from({ length: count }, (_, index) => `${prefix}${lastNumber - count + index + 1}`);
}

class Coder {
  /** In lower case: this project's codes, and others that have turned out to be in use. */
  private readonly taken: Set<string>;

  constructor(private readonly workspace: Workspace) {
    this.taken = new Set(workspace.tree.plan.tasks.map((task) => task.code.toLowerCase()));
  }

  /** Those of `tasks` whose code a task outside the tree has. Deleted tasks keep their codes. */
  async clashing(tasks: Task[]): Promise<Task[]> {
    const { company, occasion, tree } = this.workspace;
    if (!company.uniqueCodes || !tasks.length) return [];
    await occasion.trx.raw("select pg_advisory_xact_lock(hashtext('espalier codes'))");
    const holders: { id: string; given: string }[] = await occasion
      .trx('tasks')
      .select('id', 'given')
      .joinRaw('join unnest(?::text[]) given on lower(given) = lower(code)', [
        tasks.map((task) => task.code),
      ]);
    const used = new Set(holders.filter(({ id }) => !tree.plan.find(id)).map(({ given }) => given));
    return tasks.filter((task) => used.has(task.code));
  }

  /** The parents of `tasks` have their codes already. */
  async propose(tasks: Task[]): Promise<void> {
    const { company, occasion, tree } = this.workspace;
    const isTyped = (task: Task) => company.codesFromType && !!task.typeId;
    const give = (task: Task, code = '') => {
      task.code = this.taken.has(code.toLowerCase()) ? '' : code;
      this.taken.add(code.toLowerCase());
    };
    for (const [typeId, group] of groupBy(tasks.filter(isTyped), (task) => task.typeId ?? '')) {
      const codes = await codesOfType(occasion.trx, typeId, group.length);
      group.forEach((task, index) => give(task, codes[index]));
    }
    for (const [parentId, group] of groupBy(
      tasks.filter((t) => !isTyped(t)),
      (t) => t.parentId,
    )) {
      const siblings = tree.plan.children(parentId).filter((task) => !isTyped(task));
      const series =
        parentId &&
        nextCodes(
          tree.plan.task(parentId).code,
          siblings.map((t) => t.code),
        );
      for (const task of group) {
        while (!task.code)
          give(task, series ? series.next().value : await projectCode(occasion.trx));
      }
    }
  }
}

async function refuseRepeats({ tree }: Workspace, coder: Coder, typed: Task[]): Promise<void> {
  const holders = groupBy(tree.plan.tasks, (task) => task.code.toLowerCase());
  const repeat =
    typed.find((task) => holders.get(task.code.toLowerCase())?.[1]) ??
    (await coder.clashing(typed))[0];
  if (!repeat) return;
  const detail = `Codes must be unique, and “${repeat.code}” is in use, perhaps by a deleted task. Choose another, or leave it empty.`;
  throw conflict('code_taken', detail, { taskId: repeat.id });
}

export async function settleCodes(workspace: Workspace): Promise<void> {
  const { plan } = workspace.tree;
  const changed = plan.tasks.filter((task) => task.code !== workspace.was(task.id)?.code);
  if (!changed.length) return;
  const coder = new Coder(workspace);
  if (workspace.company.uniqueCodes) {
    await refuseRepeats(
      workspace,
      coder,
      changed.filter((task) => task.code),
    );
  }
  const blank = changed.filter((task) => !task.code);
  const levels = groupBy(blank, (task) => plan.lineage(task.id).length);
  for (const [, level] of [...levels].sort(([a], [b]) => a - b)) {
    for (let left = level; left.length; left = level.filter((task) => !task.code)) {
      await coder.propose(left);
      for (const task of await coder.clashing(left)) task.code = '';
    }
  }
}
