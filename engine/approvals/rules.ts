/** A project's choice to have milestones and budgets approved, and what it holds up. */
import { type Actor, canIn } from '../access/rule.js';
import { auditChange } from '../audit/record.js';
import { pick } from '../collections.js';
import { demandAssignable, nameFinder } from '../people/queries.js';
import type { Change, Changes } from '../projects/changes.js';
import type { Task } from '../projects/models.js';
import { conflict, forbidden, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { publishEvent } from '../store/outbox.js';
import { allowsOn, ableAmong } from './approvers.js';
import type { MilestoneEdit, Rule } from './schemas.js';
import { demandTask } from '../tasks/queries.js';

const NONE: Rule = { milestones: false, budgets: false, approverIds: [] };

export const ruleOf = async (db: Db, projectId: string): Promise<Rule> =>
  (await db('approvalRules').first().where({ projectId })) ?? NONE;

/** Whom it holds up can't turn it off, or it would hold up nobody. */
async function mayChange(db: Db, actor: Actor, root: Task, rule: Rule) {
  if (!rule.milestones && !rule.budgets) return allowsOn(db, actor, 'task.edit', root.id);
  return rule.approverIds.includes(actor.id) || canIn(actor, 'task.edit', root.areaId);
}

async function demandRoot(db: Db, actor: Actor, id: string) {
  const root = await demandTask(db, actor, id, 'task.read', 'project');
  if (root.parentId) throw missing('project');
  return root;
}

async function approversIn(db: Db, { approverIds }: Rule) {
  const named = await nameFinder(db, approverIds);
  return approverIds.flatMap((id) => named(id) ?? []);
}

export async function readRule(db: Db, actor: Actor, projectId: string) {
  const root = await demandRoot(db, actor, projectId);
  const rule = await ruleOf(db, projectId);
  const canChange = await mayChange(db, actor, root, rule);
  return { ...rule, approvers: await approversIn(db, rule), canChange };
}

async function demandApprovers(trx: Db, rule: Rule, projectId: string) {
  const { approverIds, budgets } = rule;
  if (!approverIds.length) throw invalid('no_approver', 'Choose who approves.');
  await demandAssignable(trx, approverIds);
  const able = await ableAmong(trx, approverIds, budgets ? 'cost.read' : 'task.read', projectId);
  const unable = (await approversIn(trx, rule)).find(({ id }) => !able.includes(id));
  if (!unable) return;
  const what = budgets ? 'see the project’s costs' : 'read the project';
  throw invalid(
    'not_an_approver',
    `To approve, ${unable.name} must be able to sign in and ${what}.`,
  );
}

export function setRule(db: Db, actor: Actor, projectId: string, given: Rule, at: Date) {
  return db.transaction(async (trx) => {
    const root = await demandRoot(trx, actor, projectId);
    await trx('projects').first('id').where({ id: projectId }).forNoKeyUpdate();
    const was = await ruleOf(trx, projectId);
    if (!(await mayChange(trx, actor, root, was))) {
      throw forbidden(
        'A project’s manager may turn approvals on. Then only its approvers and the area’s managers may change them.',
      );
    }
    const isOn = given.milestones || given.budgets;
    const rule = isOn ? { ...given, approverIds: [...new Set(given.approverIds)] } : NONE;
    if (isOn) await demandApprovers(trx, rule, projectId);
    await trx('approvalRules')
      .insert({ projectId, ...rule })
      .onConflict('projectId')
      .merge();
    const inWords = async (of: Rule) => ({
      Milestones: of.milestones,
      Budgets: of.budgets,
      Approvers: (await approversIn(trx, of)).map(({ name }) => name),
    });
    const deed = { act: 'approvals.changed', subject: root, areaId: root.areaId } as const;
    await auditChange(trx, actor, deed, await inWords(was), await inWords(rule));
    await publishEvent(trx, {
      type: 'approval.changed',
      data: {},
      projectId,
      personId: actor.id,
      at,
    });
    return {};
  });
}

async function holdsUp(db: Db, actor: Actor, projectId: string, what: 'milestones' | 'budgets') {
  const rule = await ruleOf(db, projectId);
  return rule[what] && !rule.approverIds.includes(actor.id);
}

export const MILESTONE_FIELDS = ['start', 'end', 'startIsMilestone', 'endIsMilestone'] as const;

export const movesMilestone = (was: Required<MilestoneEdit>, now: Required<MilestoneEdit>) =>
  (was.startIsMilestone && (was.start !== now.start || !now.startIsMilestone)) ||
  (was.endIsMilestone && (was.end !== now.end || !now.endIsMilestone));

/** The refusal carries the request that would get the same done. */
export async function demandMilestonesFree(
  { trx, actor, projectId }: { trx: Db; actor: Actor | null; projectId: string },
  changes: Changes,
): Promise<void> {
  const moved = changes.tasks.find(({ was, now }: Change<Task>) => was && movesMilestone(was, now));
  if (!moved || !actor || !(await holdsUp(trx, actor, projectId, 'milestones'))) return;
  const { now, fields } = moved;
  const edit = pick(
    now,
    MILESTONE_FIELDS.filter((each) => fields.includes(each) || each === 'start' || each === 'end'),
  );
  throw conflict(
    'approval_needed',
    `In this project, changing the milestone “${now.name}” needs approval.`,
    {
      taskId: now.id,
      request: { kind: 'milestone', taskId: now.id, ...edit },
    },
  );
}

export const isRaise = (was: string | null, amount: string) => Number(amount) > Number(was);

/** Call it before a task's own budget goes from `was` to `amount`. */
export async function demandBudgetFree(
  trx: Db,
  actor: Actor,
  task: Pick<Task, 'id' | 'projectId' | 'name'>,
  { was, amount }: { was: string | null; amount: string },
): Promise<void> {
  if (!isRaise(was, amount) || !(await holdsUp(trx, actor, task.projectId, 'budgets'))) return;
  throw conflict(
    'approval_needed',
    `In this project, raising the budget of “${task.name}” needs approval.`,
    {
      taskId: task.id,
      request: { kind: 'budget', taskId: task.id, amount },
    },
  );
}
