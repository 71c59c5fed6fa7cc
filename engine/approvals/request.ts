/** Asking, and taking that back. An approval is a project, so both are commands. */
import type { Actor } from '../access/rule.js';
import { addDays, mondayOf, toOrdinal } from '../calendar/days.js';
import { pick } from '../collections.js';
import { budgetOf } from '../costs/budgets.js';
import type { Variables } from '../process/model.js';
import { conclude } from '../projects/conclude.js';
import { drive } from '../projects/drive.js';
import type { Task } from '../projects/models.js';
import { startApproval } from '../projects/start-project.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, forbidden, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { isDuplicate } from '../store/violations.js';
import { demandTask } from '../tasks/queries.js';
import { editFields } from '../tasks/edits.js';
import { ableAmong, administrators, peopleAbove } from './approvers.js';
import { DEFINITION_OF, isUndecided } from './kinds.js';
import { isRaise, MILESTONE_FIELDS, movesMilestone, ruleOf } from './rules.js';
import type { Approval, MilestoneEdit, Request } from './schemas.js';
import { announce } from './state.js';
import { lockWeeks } from './weeks.js';

type Of<Kind> = Extract<Request, { kind: Kind }>;

interface Prepared {
  name: string;
  areaId: string | null;
  row: Partial<Approval>;
  approvers: string[];
  variables: Variables;
}

async function prepareWeek({ trx, actor }: CommandContext, input: Of<'week'>): Promise<Prepared> {
  const week = mondayOf(input.week);
  await lockWeeks(trx, [actor.id]);
  const { minutes } = await trx('worklogs')
    .first(trx.raw('sum(minutes)::integer as minutes'))
    .where({ personId: actor.id })
    .whereBetween('day', [week, addDays(week, 6)]);
  if (!minutes)
    throw invalid('empty_week', 'That week has no work. Log some before you submit it.');
  const above = await peopleAbove(trx, actor.id, []);
  const { areaId } = await trx('people').first('areaId').where({ id: actor.id });
  return {
    ...{ name: `Week of ${week}: ${actor.name}`, areaId, row: { week, terms: {} } },
    approvers: above.length ? above : [actor.id],
    variables: { week },
  };
}

async function approversFor(trx: Db, actor: Actor, task: Task, what: 'milestones' | 'budgets') {
  const rule = await ruleOf(trx, task.projectId);
  if (!rule[what] || rule.approverIds.includes(actor.id))
    throw conflict('approval_not_needed', 'That needs no approval. Make the change yourself.');
  const needs = what === 'budgets' ? 'cost.read' : 'task.read';
  const able = await ableAmong(trx, rule.approverIds, needs, task.id);
  return able.length ? able : administrators(trx);
}

/** The task as the edit would leave it. What the plan refuses now, nobody need be asked about. */
async function rehearsed(context: CommandContext, task: Task, edit: MilestoneEdit) {
  const { projectId, id } = task;
  const workspace = await Workspace.open({ ...context, projectId, isRehearsal: true });
  await editFields(workspace, id, edit);
  return pick(workspace.tree.plan.task(id), [...MILESTONE_FIELDS]);
}

async function prepareMilestone(
  context: CommandContext,
  input: Of<'milestone'>,
): Promise<Prepared> {
  const { trx, actor } = context;
  const task = await demandTask(trx, actor, input.taskId, 'task.edit');
  const approvers = await approversFor(trx, actor, task, 'milestones');
  const given = MILESTONE_FIELDS.filter((each) => each in input);
  const [was, edit] = [
    pick(task, [...MILESTONE_FIELDS]),
    await rehearsed(context, task, pick(input, given)),
  ];
  if (!movesMilestone(was, edit))
    throw conflict('approval_not_needed', 'That moves no milestone. Make the change yourself.');
  const pinned = was.endIsMilestone && was.end !== edit.end ? 'end' : 'start';
  return {
    ...{ name: `Milestone: ${task.name}`, areaId: task.areaId, approvers },
    row: { taskId: task.id, terms: { edit, was } },
    variables: { task: task.name, days: toOrdinal(edit[pinned]) - toOrdinal(was[pinned]) },
  };
}

/** Amounts stay out of the variables, which people without sight of costs may read. */
async function prepareBudget(
  { trx, actor }: CommandContext,
  input: Of<'budget'>,
): Promise<Prepared> {
  const { taskId, amount } = input;
  await demandTask(trx, actor, taskId, 'cost.read');
  const task = await demandTask(trx, actor, taskId, 'task.edit');
  const approvers = await approversFor(trx, actor, task, 'budgets');
  const wasAmount = await budgetOf(trx, taskId);
  if (!isRaise(wasAmount, amount))
    throw conflict('approval_not_needed', 'That is no raise. Make the change yourself.');
  const percent = Number(wasAmount)
    ? Math.round((Number(amount) / Number(wasAmount) - 1) * 100)
    : null;
  return {
    ...{ name: `Budget: ${task.name}`, areaId: task.areaId, approvers },
    row: { taskId, terms: { amount, wasAmount } },
    variables: { task: task.name, percent },
  };
}

function prepare(context: CommandContext, input: Request) {
  if (input.kind === 'week') return prepareWeek(context, input);
  return input.kind === 'budget' ? prepareBudget(context, input) : prepareMilestone(context, input);
}

export async function requestApproval(context: CommandContext, input: Request) {
  const { trx, projectId: id, actor } = context;
  const { kind, reason } = input;
  const { row, approvers, variables, ...project } = await prepare(context, input);
  const now = context.now.toISOString();
  const approval = { id, kind, reason, requesterId: actor.id, state: 'pending', ...row };
  await trx('approvals')
    .insert({ ...approval, createdAt: now, changedAt: now })
    .catch((error: unknown) => {
      if (!isDuplicate(error)) throw error;
      const what =
        kind === 'week' ? 'That week is submitted' : `A change of that ${kind} awaits approval`;
      throw conflict('already_requested', `${what} already.`);
    });
  const superiors = await peopleAbove(trx, approvers[0] ?? actor.id, [actor.id, ...approvers]);
  await announce(context, approval as Approval);
  return startApproval(context, {
    ...project,
    definition: DEFINITION_OF[kind],
    variables: { ...variables, approvers, superiors, approved: false },
  });
}

export async function withdrawApproval(context: CommandContext, { id }: { id: string }) {
  const workspace = await Workspace.open(context);
  const approval = await context.trx<Approval>('approvals').first().where({ id });
  if (approval?.requesterId !== context.actor.id)
    throw forbidden('Only whoever asked may withdraw it.');
  if (!isUndecided(approval.state)) throw conflict('already_decided', 'It is decided already.');
  await drive(workspace, workspace.process(id), { type: 'stop' });
  await conclude(workspace, 'The request was withdrawn');
  return {};
}
