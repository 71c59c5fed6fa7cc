import { randomUUID } from 'node:crypto';
import type { Actor } from '../access/rule.js';
import { type Company, type CompanyTime, timeBy } from '../calendar/company.js';
import { laterDay } from '../calendar/days.js';
import { byId, known } from '../collections.js';
import { isOpen, type Plan } from '../planning/plan.js';
import type { Replanning } from '../process/replan.js';
import { nextDue } from '../process/state.js';
import { missing } from '../refusal.js';
import { Writes } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { PREPARED } from '../store/prepared.js';
import { announcement, type OutboxEvent } from '../store/outbox.js';
import { type Changes, changesOf, linkChanges } from './changes.js';
import { type Contents, contentsOf, remember } from './contents.js';
import type { Process, Project, Task } from './models.js';
import { type Holding, holdingsInSql, Tree } from './tree.js';
import { eventsOf, writeChanges, writeHistory } from './write-changes.js';

/** What every change to a project is given. */
export interface Occasion {
  trx: Db;
  projectId: string;
  /** Null when the clock acts. */
  actor: Actor | null;
  now: Date;
  /** Only the answer is wanted: nothing is saved, and the transaction will be undone. */
  isRehearsal?: boolean;
  /** The actor only lends their name to a timer or a message, and so is told of it like anybody. */
  isUnattended?: boolean;
}

export type CommandContext = Occasion & { actor: Actor };

/**
 * A locked project, for the length of one command. The command applies rules to `tree.plan` and
 * `processes`; `save` then writes what differs, with its history and its events.
 */
export class Workspace {
  readonly tree: Tree;
  readonly processes: Map<string, Process>;
  /** Other rows that the command writes, which go out with `save`. */
  readonly writes = new Writes();
  /** For the trash: the deletions, and their tasks as they left the plan. */
  readonly deletions: ({ id: string } & Record<string, unknown>)[] = [];
  readonly discarded: { task: Task; mark: Pick<Task, 'deletionId' | 'parentId'> }[] = [];
  readonly timeline: object[] = [];
  /** The project runs a request for approval. */
  isApproval = false;
  private readonly adopted = new Map<string, Task>();
  private readonly savedProcesses: Map<string, Process>;
  private readonly events: OutboxEvent[] = [];
  private readonly notes: { taskId: string; reason: string }[] = [];

  constructor(
    readonly occasion: Occasion,
    readonly saved: Contents,
    holdings: Holding[],
    readonly company: Company,
    /** By the project's own calendar, which is the company's once it has been re-planned. */
    public time: CompanyTime,
  ) {
    this.tree = new Tree(saved.plan, holdings, occasion.actor);
    this.savedProcesses = byId(saved.processes);
    this.processes = byId(saved.processes.map((process) => ({ ...process })));
  }

  static async open(occasion: Occasion, { evenDeleted = false } = {}): Promise<Workspace> {
    const { trx, projectId: id, actor, now } = occasion;
    type Row = Company & { revision: string; ownCalendarId: string; holdings: Holding[] };
    const row: (Row & { isApproval: boolean }) | undefined = await trx('projects')
      .crossJoin(trx.raw('company'))
      .first(
        'company.*',
        'revision',
        'isApproval',
        'projects.calendarId as ownCalendarId',
        holdingsInSql(trx, actor),
      )
      .where({ id })
      // As a parameter, the limit would have PostgreSQL plan this afresh each time.
      .limit(1, { skipBinding: true })
      .forNoKeyUpdate('projects')
      .options(PREPARED);
    const contents = row && (await contentsOf(trx, { id, revision: row.revision }));
    if (!contents || !(evenDeleted || contents.plan.find(id))) throw missing('project');
    const time = await timeBy(trx, { ...row, calendarId: row.ownCalendarId }, now);
    const workspace = new Workspace(occasion, contents, row.holdings, row, time);
    workspace.isApproval = row.isApproval;
    return workspace;
  }

  /** A task as it is stored, if it is. */
  was = (id: string): Task | undefined => this.saved.plan.find(id) ?? this.adopted.get(id);

  processWas = (id: string): Process | undefined => this.savedProcesses.get(id);

  /** Takes on stored rows from the trash or another project. The caller puts the tasks in the plan. */
  adopt(tasks: Task[], processes: Process[]): void {
    for (const task of tasks) this.adopted.set(task.id, task);
    for (const process of processes) {
      this.savedProcesses.set(process.id, process);
      this.processes.set(process.id, { ...process, projectId: this.occasion.projectId });
    }
  }

  /** The plan, as one whose tasks the command may change in place. */
  draft(): Plan<Task> {
    if (this.tree.plan === this.saved.plan) this.tree.plan = this.tree.plan.draft();
    return this.tree.plan;
  }

  get root(): Task {
    return this.tree.plan.task(this.occasion.projectId);
  }

  process(id: string | null): Process {
    return known(this.processes, id ?? '');
  }

  get scheduling(): Replanning {
    const { calendar, today } = this.time;
    const { projectId } = this.occasion;
    const isDriven = this.tree.plan.find(projectId)?.kind === 'process';
    const start = isDriven ? this.process(projectId).start : today;
    return { calendar, today, earliest: laterDay(today, start) };
  }

  /** The timer that is due first. A suspended process's timers don't fire until it resumes. */
  get nextTimer() {
    return [...this.processes.values()]
      .filter(({ id }) => this.tree.plan.find(id)?.status === 'active')
      .flatMap((process) => [nextDue(process.state) ?? []].flat().map((due) => ({ process, due })))
      .sort((a, b) => a.due.dueAt.localeCompare(b.due.dueAt))[0];
  }

  raise(type: OutboxEvent['type'], data: OutboxEvent['data']): void {
    this.events.push({ type, data });
  }

  /** Adds a line to a task's history that goes with no change of its fields. */
  note(taskId: string, reason: string): void {
    this.notes.push({ taskId, reason });
  }

  changes(): Changes {
    const { plan } = this.tree;
    const tasks = changesOf([...plan.tasks, ...this.discarded.map(({ task }) => task)], this.was);
    for (const { now: task, was, fields } of tasks) {
      if (isOpen(task) === isOpen(was ?? { status: 'waiting' })) continue;
      task.closedAt = isOpen(task) ? null : this.occasion.now.toISOString();
      fields.push('closedAt');
    }
    return {
      tasks,
      processes: changesOf([...this.processes.values()], (id) => this.savedProcesses.get(id)),
      links: linkChanges(this.saved.plan.links, plan.links),
    };
  }

  async save(reason: string | null = null, changes = this.changes()): Promise<void> {
    const { trx, projectId, actor, now, isRehearsal, isUnattended } = this.occasion;
    if (isRehearsal) return;
    const { writes, tree } = this;
    const origin = { personId: actor?.id ?? null, at: now.toISOString() };
    const project: Project = {
      id: projectId,
      revision: randomUUID(),
      calendarId: this.time.calendarId,
      dueAt: this.nextTimer?.due.dueAt ?? null,
    };
    writes.update('projects', [project], ['revision', 'calendarId', 'dueAt']);
    writes.insert('deletions', this.deletions);
    const trashed = this.discarded.map(({ task, mark }) => ({ ...task, ...mark }));
    const living = changes.tasks.filter((change) => tree.plan.find(change.now.id));
    writeChanges(writes, projectId, {
      ...changes,
      tasks: [...living, ...changesOf(trashed, this.was)],
    });
    writeHistory(writes, { ...origin, reason }, changes, this.notes);
    writes.insert('timeline', this.timeline);
    const events = [...this.events, ...eventsOf(changes)];
    writes.insert(
      'outbox',
      events.map((event) => ({
        projectId,
        ...origin,
        ...(isUnattended && { personId: null }),
        ...event,
      })),
    );
    await writes.flush(trx, announcement(trx, projectId));
    remember(project, { plan: tree.plan, processes: [...this.processes.values()] });
  }
}
