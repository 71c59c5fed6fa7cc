/** A manager's interventions in a running process. Each is logged with its reason. */
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { z } from 'zod';
import { audit, type Change, UNRECORDED } from '../audit/record.js';
import type { Job } from '../jobs/model.js';
import { outcomesOf } from '../process/buttons.js';
import { isStep } from '../process/model.js';
import { isTarget } from '../process/turn/move.js';
import { conclude } from '../projects/conclude.js';
import { demandRunning, drive, graphIn, setVariables } from '../projects/drive.js';
import { tasksByElement } from '../projects/launch-plan.js';
import type { Intervention } from '../projects/schemas.js';
import { report } from '../projects/timeline.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, invalid, missing } from '../refusal.js';
import { named, pathOf } from '../process/names.js';
import { clipped } from '../text.js';
import type * as schemas from './schemas.js';

type Input<S extends z.ZodType> = z.output<S> & { processId: string };

export async function takeHelm(context: CommandContext, processId: string) {
  const workspace = await Workspace.open(context);
  const top = workspace.tree.demand('process.manage', processId, 'process');
  const process = workspace.processes.get(processId);
  if (!process || top.kind !== 'process') throw missing('process');
  const log = (what: string, reason?: string | null, elementId?: string) => {
    workspace.raise('process.steered', { taskId: processId });
    process.hops = 0;
    const text = reason ? `${what}: ${reason}` : what;
    return report(workspace, processId, { type: 'steering', text, elementId });
  };
  const restsAt = (id: string) => process.state.waits.some((wait) => wait.elementId === id);
  const audited = (verb: string, changes: Change[], reason?: string | null) =>
    audit(context.trx, context.actor, {
      act: `process.${verb}`,
      subject: top,
      areaId: top.areaId,
      changes: reason ? [...changes, { field: 'Reason', after: reason }] : changes,
    });
  const graph = await graphIn(workspace, process);
  return { workspace, process, top, graph, log, audited, restsAt };
}

/** Those who read the audit log may have no sight of the project, so it gets no values. */
const variablesSet = (variables?: object | null): Change[] =>
  Object.keys(variables ?? {}).map((name) => ({ field: `Variable ${name}`, after: UNRECORDED }));

/** Completes a step with no regard to its signers or its form. */
async function forceStep(context: CommandContext, input: Input<typeof schemas.Forcing>) {
  const { workspace, process, graph, log, audited, restsAt } = await takeHelm(
    context,
    input.processId,
  );
  const { elementId } = input;
  const node = graph.find(elementId);
  if (!node || !isStep(node) || !restsAt(elementId)) {
    throw conflict('step_not_open', 'That step is not open.');
  }
  demandRunning(workspace, process);
  const offered = outcomesOf(graph.model, elementId);
  const wanted = input.outcomes ?? (offered.length === 1 ? offered.map(({ id }) => id) : []);
  const chosen = offered.filter(({ id }) => wanted.includes(id));
  if (
    !chosen.length ||
    chosen.length !== wanted.length ||
    (chosen.length > 1 && !node.choice?.multiple)
  ) {
    const offer = offered.map(({ id, label }) => `${id} (${label})`).join(', ');
    throw invalid('wrong_outcome', `Choose from these outcomes: ${offer}.`);
  }
  const taskId = tasksByElement(workspace.tree.plan, process.id).get(elementId)?.id;
  const { id: passId } = await context.trx('passes').first('id').where({ taskId, closedAt: null });
  const [flows, label] = [chosen.map(({ id }) => id), chosen.map((each) => each.label).join(', ')];
  const press = {
    id: randomUUID(),
    passId,
    personId: context.actor.id,
    forPeople: [],
    at: context.now,
  };
  const comment = input.reason || null;
  const said = {
    outcomes: flows,
    label: `${label} (forced)`,
    comment,
    variables: input.variables ?? {},
  };
  workspace.writes.insert('presses', [{ ...press, ...said }]);

  const text = log(`${named(node)} was forced with “${label}”`, input.reason, elementId);
  const outcome = { field: `Outcome of ${named(node)}`, after: label };
  await audited('step_forced', [outcome, ...variablesSet(input.variables)], input.reason);
  setVariables(process, input.variables, elementId);
  await drive(workspace, process, { type: 'complete', elementId, flows }, press.id);
  await conclude(workspace, text);
  return {};
}

async function moveTokens(context: CommandContext, input: Input<typeof schemas.Move>) {
  const { workspace, process, graph, log, audited, restsAt } = await takeHelm(
    context,
    input.processId,
  );
  demandRunning(workspace, process);
  const listed = (ids: string[]) =>
    ids.map((id) => `“${pathOf(graph, id, process.locals)}”`).join(', ');
  const [from, to] = [[...new Set(input.from)], [...new Set(input.to)]];
  const empty = from.find(
    (id) => !restsAt(id) || graph.node(id).attachedTo || graph.node(id).kind === 'start',
  );
  if (empty !== undefined) throw conflict('no_token', `No token rests at “${empty}”.`);
  const running = process.state.waits
    .map((wait) => wait.elementId)
    .filter((id) => !from.includes(id));
  const unfit = to.find(
    (id) => !graph.order.some((node) => node.id === id && isTarget(graph, running, node)),
  );
  if (unfit !== undefined) {
    const detail = `A token can’t be put at “${unfit}”. Choose a step, a sub-process, an action, a waiting event or an end.`;
    throw invalid('bad_target', detail);
  }
  const behind = to.find((id) =>
    to.some((other) => other !== id && graph.onwardFrom(other).has(id)),
  );
  if (behind !== undefined) {
    throw invalid(
      'bad_target',
      `${listed([behind])} comes after another of the targets, so it would run twice.`,
    );
  }
  const source = from.length ? ` from ${listed(from)}` : '';
  const text = log(`The process was moved${source} to ${listed(to)}`, input.reason, to[0]);
  const move = { field: 'Position', before: listed(from), after: listed(to) };
  await audited('moved', [move], input.reason);
  await drive(workspace, process, { type: 'move', from, to });
  const changed = await conclude(workspace, text);
  return { changed };
}

const SHOWN_CHARACTERS = 80;

function shown(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > SHOWN_CHARACTERS ? `${clipped(text, SHOWN_CHARACTERS)}…` : text;
}

async function editVariables(context: CommandContext, input: Input<typeof schemas.VariableEdits>) {
  const { workspace, process, top, log, audited } = await takeHelm(context, input.processId);
  if (top.pass && !process.state.engine) demandRunning(workspace, process);
  const { set = {}, remove = [] } = input;
  const before = new Map(Object.entries(process.variables));
  const names = [...new Set([...Object.keys(set), ...remove.filter((name) => before.has(name))])];
  if (!names.length) return {};
  process.variables = Object.fromEntries([...before].filter(([name]) => !remove.includes(name)));
  setVariables(process, set);

  const after = new Map(Object.entries(process.variables));
  const edits = names.map(
    (name) => `${name} from ${shown(before.get(name))} to ${shown(after.get(name))}`,
  );
  const changes = names
    .filter((name) => !isDeepStrictEqual(before.get(name), after.get(name)))
    .map((name) => ({
      field: `Variable ${name}`,
      before: before.has(name) ? 'Set' : null,
      after: after.has(name) ? UNRECORDED : null,
    }));
  if (changes.length) await audited('variables_changed', changes, input.reason);
  await conclude(workspace, log(`Changed ${edits.join(', ')}`, input.reason));
  return {};
}

async function resolveIncident(
  context: CommandContext,
  input: Input<typeof Intervention> & { incidentId: string; how: 'retry' | 'skip' },
) {
  const { workspace, process, graph, log, audited } = await takeHelm(context, input.processId);
  const id = input.incidentId;
  const incident = () => context.trx<Job>('jobs').where({ id, state: 'incident' });
  const wait = process.state.waits.find((each) => each.id === id);
  const job = wait && (await incident().first());
  if (!job) throw conflict('no_incident', 'That incident is over.');
  demandRunning(workspace, process);
  const { elementId } = wait;
  const what = input.how === 'retry' ? 'retried' : 'skipped';
  const text = log(`${named(graph.node(elementId))} was ${what}`, input.reason, elementId);
  const place = { field: 'Incident at', before: named(graph.node(elementId)) };
  await audited(`incident_${what}`, [place, ...variablesSet(input.variables)], input.reason);
  setVariables(process, input.variables, elementId);
  if (input.how === 'skip')
    await drive(workspace, process, { type: 'complete', elementId, flows: [] });
  else {
    const afresh = { startedAt: null, earlierAttempts: job.attempts, restarts: 0 };
    await incident().update({ state: 'pending', round: job.round + 1, ...afresh });
  }
  await conclude(workspace, text);
  return {};
}

export const STEERING_COMMANDS = { forceStep, moveTokens, editVariables, resolveIncident };
