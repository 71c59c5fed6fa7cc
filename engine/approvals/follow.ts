/** Reads an approval's state off its process, in the transaction that moves that. */
import { randomUUID } from 'node:crypto';
import { graphIn } from '../projects/drive.js';
import type { Workspace } from '../projects/workspace.js';
import { forbidden, invalid } from '../refusal.js';
import { type ApprovalState, isUndecided } from './kinds.js';
import type { Approval } from './schemas.js';
import { changeState } from './state.js';

/** No press sets these, or somebody could approve their own request, or choose who does. */
const RESERVED = ['approved', 'approvers', 'superiors'];

const approvalOf = ({ occasion: { trx, projectId } }: Workspace) =>
  trx<Approval>('approvals').first().where({ id: projectId });

async function stateIn(workspace: Workspace, { id, kind }: Approval): Promise<ApprovalState> {
  const status = workspace.tree.plan.find(id)?.status ?? 'failed';
  if (status === 'failed') return 'withdrawn';
  const process = workspace.process(id);
  if (status === 'done' && process.variables.approved !== true) return 'rejected';
  if (status === 'done') return kind === 'week' ? 'approved' : 'applying';
  const graph = await graphIn(workspace, process);
  const isBack = process.state.waits.some(({ elementId }) =>
    graph.node(elementId).task?.assignees.includes('starter'),
  );
  return isBack ? 'returned' : 'pending';
}

export async function followApproval(workspace: Workspace): Promise<void> {
  const approval = await approvalOf(workspace);
  if (!approval || !isUndecided(approval.state)) return;
  const state = await stateIn(workspace, approval);
  if (state === approval.state) return;
  await changeState(workspace.occasion, approval, {
    state,
    ...(state === 'withdrawn' && { comment: null }),
  });
  if (state !== 'applying') return;
  workspace.writes.insert('jobs', [
    { id: randomUUID(), kind: 'approval', input: { id: approval.id } },
  ]);
}

interface Press {
  forPeople: string[];
  comment: string | null;
  variables: object;
}

/** For a press in an approval, once the process has moved and before the command concludes. */
export async function notePress(workspace: Workspace, { forPeople, comment, variables }: Press) {
  const { trx, actor } = workspace.occasion;
  const approval = await approvalOf(workspace);
  if (!approval || !actor) return;
  const { id, requesterId, state: was } = approval;
  const reserved = RESERVED.find((name) => name in variables);
  if (reserved)
    throw invalid('reserved_variable', `Only the diagram’s actions may set “${reserved}”.`);
  if (actor.id === requesterId && !(forPeople.length === 1 && forPeople[0] === requesterId))
    throw forbidden('You may not decide on your own request in somebody else’s place.');
  if (was !== 'pending') return;
  if (!comment && ['returned', 'rejected'].includes(await stateIn(workspace, approval)))
    throw invalid('comment_needed', 'Say in a comment why, or what should change.');
  await trx('approvals').where({ id }).update({ deciderId: actor.id, comment });
}
