import { isApprovalDefinition } from '../approvals/kinds.js';
import { PLAIN_PROJECT, type Runnable, startableVersion } from '../definitions/versions.js';
import { checkAnswers } from '../forms/answers.js';
import { demandAssignable } from '../people/queries.js';
import { expand, expanded, fixedCounts, withoutItems } from '../process/expand.js';
import { graphOf } from '../process/graph.js';
import { NOT_STARTED } from '../process/state.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { circumstancesIn, setVariables } from './drive.js';
import type { Process, Task } from './models.js';
import { blueprintOf, resolveCalls } from './running-model.js';
import type { NewProject } from './schemas.js';
import { fillPosts, postsOnSteps, postsOnTop } from './staffing.js';
import type { Workspace } from './workspace.js';

/** A version with all that it calls, as they stand now. */
export async function prepareVersion(db: Db, { id: versionId, key, model }: Runnable) {
  const { blueprint: resolved, calls } = await resolveCalls(db, model);
  const shape = { calls, items: fixedCounts(resolved) };
  const blueprint = await blueprintOf(db, { versionId, shape });
  return { versionId, key, shape, blueprint, model: expanded(blueprint, shape.items) };
}
export type Prepared = Awaited<ReturnType<typeof prepareVersion>>;

export async function versionToStart(
  db: Db,
  key: string | null | undefined,
  { isApproval } = { isApproval: false },
): Promise<Prepared> {
  if (key && isApprovalDefinition(key) && !isApproval)
    throw invalid('reserved_key', 'This definition starts when somebody asks for an approval.');
  const version = await startableVersion(db, key ?? PLAIN_PROJECT);
  if (version) return prepareVersion(db, version);
  throw invalid('unknown_definition', `No definition has the key “${key}”. Publish it first.`);
}

export type Start = Pick<
  NewProject,
  'assignees' | 'variables' | 'shareWithAssignees' | 'correlationKey'
> & {
  /** The start event that has fired, where no person fills in a form. */
  event?: { elementId: string; hops: number };
};

/** Puts a process behind `top`, whose steps are in the tree. It starts once `top` is active. */
export async function addProcess(
  workspace: Workspace,
  top: Task,
  { versionId, shape, blueprint, model }: Prepared,
  input: Start,
): Promise<Process> {
  const { trx, projectId, actor } = workspace.occasion;
  const picked = Object.entries(input.assignees ?? {});
  await demandAssignable(
    trx,
    picked.flatMap(([, ids]) => ids),
  );
  const process: Process = {
    id: top.id,
    projectId,
    versionId,
    shape,
    start: top.start,
    starterId: actor?.id ?? null,
    staffing: {
      picked: Object.fromEntries(picked.map(([key, ids]) => [withoutItems(key), ids])),
      computed: {},
      shares: input.shareWithAssignees ?? false,
    },
    correlationKey: input.correlationKey ?? null,
    listens: [],
    hops: input.event?.hops ?? 0,
    variables: {},
    locals: {},
    state: NOT_STARTED,
  };
  const graph = graphOf(model);
  const form = input.event ? undefined : graph.usualStarts().find((node) => node.form)?.form;
  setVariables(process, checkAnswers(form, input.variables ?? {}, {}, circumstancesIn(workspace)));
  await fillPosts(workspace, process, [
    ...(await postsOnTop(
      trx,
      workspace.isApproval ? { ...process, starterId: null } : process,
      top,
      expand(blueprint, () => 1),
    )),
    ...(await postsOnSteps(
      trx,
      process,
      graph,
      top.kind === 'process' ? workspace.tree.plan.branch(top.id) : [],
    )),
  ]);
  workspace.processes.set(top.id, process);
  return process;
}
