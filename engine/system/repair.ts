/** Brings a project's rows back into line with its engine. */
import { randomUUID } from 'node:crypto';
import { demandAdmin } from '../access/rule.js';
import { audit, COMMAND_LINE } from '../audit/record.js';
import { isOpen } from '../planning/plan.js';
import type { Advance } from '../process/advance.js';
import type { ProcessGraph } from '../process/graph.js';
import type { Place } from '../process/machine/machine.js';
import { flowsStillToCome, starvedJoins } from '../process/reach.js';
import { restingPlaces } from '../process/turn/move.js';
import { conclude } from '../projects/conclude.js';
import { readContents } from '../projects/contents.js';
import {
  advanceIn,
  circumstancesIn,
  graphIn,
  growTree,
  instanceOf,
  record,
} from '../projects/drive.js';
import { tasksByElement } from '../projects/launch-plan.js';
import type { Process } from '../projects/models.js';
import { deadlineOf } from '../projects/open-steps.js';
import { chronicle } from '../projects/timeline.js';
import { lockProjects } from '../projects/tree.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { checkProject } from './consistency.js';
import {
  actionsWithoutJob,
  agreesWithEngine,
  detachedTasks,
  hasStarted,
  passesAmiss,
  tokensOf,
} from './faults.js';
import type { Fault } from './schemas.js';

const REASON = 'The project was repaired';

async function reattach(trx: Db, projectId: string): Promise<void> {
  const { plan } = await readContents(trx, projectId);
  for (const { id, processId } of detachedTasks(plan, projectId)) {
    const home = processId !== id && plan.find(processId ?? '') ? processId : projectId;
    await trx('tasks')
      .where({ id })
      .update({ parentId: id === projectId ? null : home });
  }
}

/** With the engine's state lost: the waits tell of all tokens but those that stand at a join. */
function placesOfWaits(graph: ProcessGraph, { state }: Process): Place[] {
  const nodes = state.waits.map((wait) => wait.elementId);
  const tokens = { nodes, flows: [] };
  const arrived = starvedJoins(graph, tokens).flatMap((join) => {
    const coming = flowsStillToCome(graph, tokens, join);
    return graph.incoming(join).filter((flow) => !coming.has(flow.id));
  });
  const resting = nodes
    .map((id) => graph.node(id))
    .filter(({ attachedTo, kind }) => !attachedTo && kind !== 'start' && kind !== 'subProcess');
  return [
    ...resting.map(({ id }) => ({ type: 'node', id }) as const),
    ...arrived.map(({ id }) => ({ type: 'slot', id }) as const),
  ];
}

/** The process as its tokens have it. It moves nothing on. */
async function soundState(workspace: Workspace, process: Process, graph: ProcessGraph) {
  const [{ trx }, when] = [workspace.occasion, circumstancesIn(workspace)];
  const unchanged: Advance = { ...instanceOf(process), model: graph.model, happened: [] };
  if (await agreesWithEngine(trx, process, when)) return unchanged;
  const found = await tokensOf(trx, process, when);
  const resting = found ? restingPlaces(graph, found.rests) : placesOfWaits(graph, process);
  if (!resting.length) return unchanged;
  const held = found?.tokens.nodes ?? process.state.waits.map((wait) => wait.elementId);
  // One that is active with no token would be taken as cut off, and lose the fate that it has met.
  const marks = process.state.marks.map((mark) =>
    held.includes(mark.id) ? mark : { ...mark, status: 'waiting' as const },
  );
  // Placing reads nothing of the old engine's state, but wants a process that runs.
  const running = { ...process, state: { ...process.state, marks, engine: {} } };
  const placed = await advanceIn(workspace, running, { type: 'place', resting, arriving: [] });
  // A mark that was only wrong has neither begun a pass nor ended one.
  const passOf = (id: string) => process.state.marks.find((mark) => mark.id === id)?.pass ?? 0;
  for (const mark of placed.state.marks) mark.pass = passOf(mark.id) || mark.pass;
  return { ...placed, happened: [] };
}

async function mendProcess(workspace: Workspace, process: Process): Promise<void> {
  const graph = await graphIn(workspace, process);
  const sound = await soundState(workspace, process, graph);
  const top = workspace.draft().task(process.id);
  // A plain project's process follows its root, which `conclude` sees to.
  if (top.kind === 'task') return void (process.state = sound.state);

  if (sound.state.engine && !isOpen(top)) top.status = 'active';
  const failure = workspace.occasion
    .trx('timeline')
    .first('type')
    .where({ processId: process.id, type: 'end' })
    .whereNot({ text: 'The process ended' });
  const hasFailed = top.status === 'failed' || (isOpen(top) && !!(await failure));
  const { start, end, duration } = top;
  await growTree(workspace, process, graph);
  await record(workspace, process, sound, { isStopped: hasFailed, isRepair: true });
  // It didn't end today.
  if (!sound.state.engine) Object.assign(workspace.draft().task(top.id), { start, end, duration });
  chronicle(workspace, process.id, { type: 'steering', text: REASON });
}

/** The rows beside the tree, which is saved by now. */
async function mendPassesAndJobs(workspace: Workspace, process: Process): Promise<void> {
  const [{ trx, projectId, now }, { plan }] = [workspace.occasion, workspace.tree];
  const graph = await graphIn(workspace, process);
  const { stray, lacking } = await passesAmiss(trx, plan, process);
  for (const pass of stray)
    await trx('passes').where(pass).update({ closedAt: now, endedAs: 'cancelled' });
  for (const [elementId, task] of tasksByElement(plan, process.id)) {
    const pass = lacking.find(({ taskId }) => taskId === task.id);
    if (!pass) continue;
    const dueAt = deadlineOf(workspace, process, graph.node(elementId));
    await trx('passes')
      .insert({ id: randomUUID(), projectId, ...pass, openedAt: now, dueAt })
      .onConflict(['taskId', 'number'])
      .merge({ closedAt: null, endedAs: null });
  }
  for (const { id } of await actionsWithoutJob(trx, process, graph))
    await trx('jobs').insert({ id, kind: 'action', processId: process.id, input: {} });
}

const beyondRepair = ({ text }: Fault) =>
  conflict('beyond_repair', `The project can’t be repaired, so nothing was changed. ${text}`);

/** `byCommandLine`: the administrator only lends their rights, and their name stays out of it. */
export async function repairProject(context: CommandContext, input: { byCommandLine?: boolean }) {
  const { trx, projectId, actor, now, isRehearsal } = context;
  demandAdmin(actor);
  await lockProjects(trx, [projectId]);
  const root = await trx('tasks').first('id', 'name', 'areaId').where({ id: projectId, projectId });
  if (!root) throw missing('project');
  const mended = await checkProject(trx, projectId, now);
  const hopeless = mended.find(({ kind }) => kind === 'unreadable');
  if (hopeless) throw beyondRepair(hopeless);
  if (!mended.length || isRehearsal) return { mended };

  await reattach(trx, projectId);
  // Or the workspace would take the tree from a cache.
  await trx('projects').where({ id: projectId }).update({ revision: randomUUID() });
  const workspace = await Workspace.open({ ...context, actor: input.byCommandLine ? null : actor });
  const started = [...workspace.processes.values()].filter(hasStarted);
  for (const process of started) await mendProcess(workspace, process);
  await conclude(workspace, REASON);
  for (const process of started) await mendPassesAndJobs(workspace, process);

  const [left] = await checkProject(trx, projectId, now);
  if (left) throw beyondRepair(left);
  await audit(trx, input.byCommandLine ? COMMAND_LINE : actor, {
    act: 'project.repaired',
    subject: root,
    areaId: root.areaId,
    changes: mended.map(({ text }) => ({ field: 'Fault', before: text })),
  });
  return { mended };
}
