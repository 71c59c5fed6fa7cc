/** What a step's expressions come to each time that it opens. */
import { listRoles, roleForLane } from '../access/roles.js';
import { own } from '../collections.js';
import { LIMITS } from '../limits.js';
import { disabledAmong } from '../people/queries.js';
import { TooSlow, valueOf } from '../process/feel.js';
import type { ProcessGraph } from '../process/graph.js';
import type { Feel, ProcessNode } from '../process/model.js';
import { dueTime } from '../process/timers.js';
import { resolved } from '../process/turn/waits.js';
import { variablesAt } from '../process/variables.js';
import { clipped } from '../text.js';
import type { Process, Task } from './models.js';
import { explainVacancy, fillPosts, personFinder, pickedFor, type Post } from './staffing.js';
import type { Workspace } from './workspace.js';
import { PREPARED } from '../store/prepared.js';

const MOST_ASSIGNEES = 100;

function evaluate({ time, occasion }: Workspace, process: Process, node: ProcessNode, feel: Feel) {
  const variables = variablesAt(process.variables, process.locals, node.id);
  try {
    return valueOf(feel, { variables, today: time.today, now: occasion.now });
  } catch (error) {
    if (error instanceof TooSlow) return null;
    throw error;
  }
}

const namesIn = (value: unknown): string[] =>
  [value]
    .flat()
    .flatMap((each) => (typeof each === 'string' ? each.split(',') : []))
    .map((name) => clipped(name.trim(), LIMITS.nameCharacters))
    .filter(Boolean);

export function deadlineOf(workspace: Workspace, process: Process, node: ProcessNode): Date | null {
  const due = node.task?.due;
  const timer = due && resolved(due, (feel) => evaluate(workspace, process, node, feel));
  // A day with no time lasts to its end.
  const value = timer?.value.replace(/^\d{4}-\d\d-\d\d$/, '$&T23:59') ?? '';
  return (
    (timer && dueTime({ ...timer, value }, { ...workspace.time, now: workspace.occasion.now })) ??
    null
  );
}

/** Somebody who was disabled while a step waited keeps the assignment, but switched off. */
async function excuseDisabled(workspace: Workspace, process: Process, tasks: Task[]) {
  if (!tasks.length) return;
  // Seeing the ids, the planner would plan this afresh for each press.
  const { rows } = await workspace.occasion.trx
    .raw<{ rows: { task: string; name: string }[] }>(
      `update assignments set is_enabled = false from people
      where people.id = resource_id and is_disabled and signs and is_enabled
        and task_id = any((select ?::uuid[])::uuid[])
     returning task_id as task, name`,
      [tasks.map(({ id }) => id)],
    )
    .options(PREPARED);
  for (const { task, name } of rows)
    explainVacancy(workspace, process, workspace.tree.plan.task(task), `${name} is disabled`);
}

/** Whom an expression gave in an earlier pass makes way for whom it gives now. */
async function reassign(workspace: Workspace, process: Process, task: Task, names: string[]) {
  const { trx } = workspace.occasion;
  const elementId = task.elementId ?? '';
  const find = await personFinder(trx, process, names);
  const ids = [...new Set(names.flatMap((name) => find(name) ?? []))];
  const unknown = names.filter((name) => !find(name)).map((name) => `“${name}”`);
  if (unknown.length)
    explainVacancy(
      workspace,
      process,
      task,
      `Nobody has the login, mail address or id ${unknown.join(', ')}`,
    );

  const { staffing } = process;
  const earlier = own(staffing.computed, elementId) ?? [];
  const disabled = await disabledAmong(trx, ids);
  const able = ids.filter((id) => !disabled.has(id));
  process.staffing = { ...staffing, computed: { ...staffing.computed, [elementId]: able } };
  const gone = earlier.filter((id) => !able.includes(id));
  if (gone.length) {
    await trx('assignments')
      .where({ taskId: task.id, signs: true })
      .whereIn('resourceId', gone)
      .delete();
  }
  const role = roleForLane(await listRoles(trx, task.areaId), task.role);
  return ids
    .filter((id) => disabled.has(id) || !earlier.includes(id))
    .map((resourceId) => ({ task, resourceId, role }));
}

/** `tasks` belong to the workspace's draft. Those picked at the start go before any expression. */
export async function staffOpenedSteps(
  workspace: Workspace,
  process: Process,
  graph: ProcessGraph,
  tasks: Task[],
): Promise<void> {
  const posts: Post[] = [];
  for (const task of tasks) {
    const node = graph.node(task.elementId ?? '');
    const { roleFrom, assigneesFrom } = node.task ?? {};
    const namesFrom = (feel: Feel) => namesIn(evaluate(workspace, process, node, feel));
    if (roleFrom) task.role = namesFrom(roleFrom)[0] ?? task.role;
    if (!assigneesFrom || pickedFor(process, graph, node)) continue;
    const names = namesFrom(assigneesFrom).slice(0, MOST_ASSIGNEES);
    if (!names.length) explainVacancy(workspace, process, task, `“${assigneesFrom}” is empty`);
    posts.push(...(await reassign(workspace, process, task, names)));
  }
  await excuseDisabled(workspace, process, tasks);
  await fillPosts(workspace, process, posts);
}
