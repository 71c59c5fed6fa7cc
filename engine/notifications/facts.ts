/** Reads what the outbox's events mean for people. */
import { listRoles, roleForLane } from '../access/roles.js';
import type { Day } from '../calendar/days.js';
import { issueCommented, issuesAdded, issuesChanged } from '../issues/facts.js';
import type { Status } from '../planning/plan.js';
import type { Task } from '../projects/models.js';
import { waitingStep, whoCanAct } from '../steps/who-can-act.js';
import type { Db } from '../store/connection.js';
import { PREPARED } from '../store/prepared.js';
import type { OutboxEvent } from '../store/outbox.js';
import type { Fact } from './hearing.js';

type Reader = (db: Db, data: never, today: Day) => Fact[] | Promise<Fact[]>;

async function claimants(db: Db, taskId: string): Promise<string[]> {
  const task = await db<Task>('tasks').first().where({ id: taskId });
  if (!task) return [];
  const { name } = roleForLane(await listRoles(db, task.areaId), task.role);
  return db('assignments')
    .join('roles', 'roles.id', 'roleId')
    .whereIn('taskId', [task.projectId, task.processId ?? task.projectId])
    .where({ isEnabled: true })
    .whereRaw('lower(name) = lower(?)', [name])
    .pluck('resource_id');
}

/** With `signerId`, only for those who now hold that signer's place. */
async function waitingFor(db: Db, stepId: string, today: Day, signerId?: string): Promise<Fact[]> {
  const step = await waitingStep(db, stepId, today);
  if (!step) return [];
  const about = { taskId: step.taskId, stepId };
  if (!step.signers.length) {
    const people = await claimants(db, step.taskId);
    return people.map((to) => ({ ...about, kind: 'step.claimable', to }));
  }
  const delegated = step.delegations.map((each) => each.signerId);
  return (await whoCanAct(db, step))
    .filter((acting) => acting.signerId === (signerId ?? acting.signerId))
    .filter(({ as, personId }) => as !== 'signer' || !delegated.includes(personId))
    .map(({ personId: to, as, signerId: forId }) => ({
      ...{ ...about, kind: 'step.yours' as const, to },
      ...(as !== 'signer' && { forId }),
    }));
}

async function assigned(db: Db, { ids }: { ids: string[] }, today: Day): Promise<Fact[]> {
  type Row = { taskId: string; to: string; role: string; stepId: string | null };
  const open = 'select id from passes where signs and task_id = a.task_id and closed_at is null';
  const rows: (Row & { isApproval: boolean })[] = await db('assignments as a')
    .join('roles', 'roles.id', 'roleId')
    .select('taskId', 'resourceId as to', 'name as role', db.raw(`(${open} limit 1) as step_id`))
    .join('projects', 'projects.id', 'a.projectId')
    .select('isApproval')
    .whereRaw('a.id = any(?)', [ids])
    .where({ isEnabled: true });
  const facts: Fact[] = [];
  for (const { stepId, isApproval, ...row } of rows) {
    if (!isApproval) facts.push({ kind: 'assigned', ...row });
    if (stepId) facts.push(...(await waitingFor(db, stepId, today, row.to)));
  }
  return facts;
}

async function changed(db: Db, data: { statuses?: Record<string, Status>; moved?: string[] }) {
  const { statuses = {}, moved = [] } = data;
  const tasks = await db<Task>('tasks')
    .select('id', 'kind', 'start', 'end')
    .whereRaw('id = any(?)', [[...Object.keys(statuses), ...moved]])
    .orderBy(['start', 'position'])
    .options(PREPARED);
  const isMoved = new Set(moved);
  return tasks.flatMap(({ id: taskId, kind, start, end }) => {
    const facts: Fact[] = [];
    const status = statuses[taskId];
    const isRoutine = kind === 'step' || kind === 'group';
    if (status) facts.push({ kind: 'task.status', taskId, status, isRoutine });
    if (isMoved.has(taskId))
      facts.push({ kind: 'task.dates', taskId, start, end, isRoutine: kind !== 'task' });
    return facts;
  });
}

async function posted(db: Db, { id: postId }: { id: string }): Promise<Fact[]> {
  const post: { taskId: string; answered: string | null } | undefined = await db('posts')
    .leftJoin('posts as parent', 'parent.id', 'posts.parentId')
    .first('posts.taskId', 'parent.personId as answered')
    .where('posts.id', postId)
    .whereNotNull('posts.text');
  if (!post) return [];
  const { taskId, answered: to } = post;
  const reply: Fact[] = to ? [{ kind: 'diary.replied', taskId, postId, to }] : [];
  return [...reply, { kind: 'diary.posted', taskId, postId }];
}

const plain =
  (kind: Fact['kind']): Reader =>
  (_, { taskId, day }: { taskId: string; day?: Day }) => [{ kind, taskId, end: day }];

type Handing = { stepId: string; how: string; from: string; to: string };

const READERS: Partial<Record<OutboxEvent['type'], Reader>> = {
  async 'step.opened'(db, { stepId, taskId }: { stepId: string; taskId: string }, today) {
    return [...(await waitingFor(db, stepId, today)), { kind: 'step.waiting', taskId, stepId }];
  },
  'step.handed_over': (db, { stepId, how, from, to }: Handing, today) =>
    how === 'claimed' ? [] : waitingFor(db, stepId, today, how === 'delegated' ? from : to),
  'assignments.added': assigned,
  'tasks.changed': changed,
  'diary.posted': posted,
  'document.added': (_, { taskId, version }: { taskId: string; version: number }) => [
    { kind: 'document.added', taskId, version },
  ],
  'issues.added': issuesAdded,
  'issues.changed': issuesChanged,
  'issues.commented': issueCommented,
  'process.rewound': plain('process.rewound'),
  'incident.raised': plain('incident.raised'),
  'milestone.at_risk': plain('milestone.at_risk'),
  'milestone.near': plain('milestone.near'),
  'task.overdue': plain('task.overdue'),
  'budget.exceeded': plain('budget.exceeded'),
  'worklog.over_estimate': plain('worklog.over_estimate'),
  'worklog.out_of_period': plain('worklog.out_of_period'),
};

export async function factsOf(db: Db, events: OutboxEvent[], today: Day): Promise<Fact[]> {
  const facts: Fact[][] = [];
  for (const { type, data } of events)
    facts.push((await READERS[type]?.(db, data as never, today)) ?? []);
  return facts.flat();
}
