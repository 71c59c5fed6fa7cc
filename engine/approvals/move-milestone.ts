import { nameFinder } from '../people/queries.js';
import { conclude } from '../projects/conclude.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { missing } from '../refusal.js';
import { editFields } from '../tasks/edits.js';
import type { Approval } from './schemas.js';

/** No route sends it. It has the rights of whoever asked, and can't be undone. */
export async function moveApprovedMilestone(context: CommandContext, { id }: { id: string }) {
  const { trx } = context;
  const approval = await trx<Approval>('approvals').first().where({ id, state: 'applying' });
  if (!approval?.taskId) throw missing('approval');
  const { taskId, terms, deciderId, reason } = approval;
  const workspace = await Workspace.open(context);
  await editFields(workspace, taskId, terms.edit ?? {});
  const decider = (await nameFinder(trx, [deciderId]))(deciderId);
  const approved = decider ? `Approved by ${decider.name}` : 'Approved';
  await conclude(workspace, reason ? `${approved}: ${reason}` : approved);
  return {};
}
