import { randomUUID } from 'node:crypto';
import type { Actor } from '../access/rule.js';
import { type Company, type CompanyTime, timeOf } from '../calendar/company.js';
import { laterDay } from '../calendar/days.js';
import { byId, known } from '../collections.js';
import type { Replanning } from '../process/replan.js';
import { nextDue } from '../process/state.js';
import { missing } from '../refusal.js';
import { Writes } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { announcement, type OutboxEvent } from '../store/outbox.js';
import { type Change, changesOf, linkChanges, loggedPart } from './changes.js';
import { type Contents, contentsOf, remember } from './contents.js';
import type { Process, Project, Task } from './models.js';
import { type Holding, holdingsInSql, Tree } from './tree.js';

/** What every change to a project is given. */
export interface Occasion {
  trx: Db;
  projectId: string;
  /** Null when the clock acts. */
  actor: Actor | null;
  now: Date;
  /** The transaction will be undone. */
  isRehearsal?: boolean;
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
  private readonly events: OutboxEvent[] = [];
  private readonly notes: { taskId: string; reason: string }[] = [];

  constructor(
    readonly occasion: Occasion,
    readonly saved: Contents,
    holdings: Holding[],
    readonly time: CompanyTime,
  ) {
    this.tree = new Tree(saved.plan, holdings, occasion.actor);
    this.processes = byId(saved.processes.map((process) => ({ ...process })));
  }

  static async open(occasion: Occasion): Promise<Workspace> {
    const { trx, projectId: id, actor, now } = occasion;
    const row: (Project & Company & { holdings: Holding[] }) | undefined = await trx('projects')
      .crossJoin(trx.raw('company'))
      .first('projects.*', 'company.*', holdingsInSql(trx, actor))
      .where({ id })
      .forNoKeyUpdate('projects');
    if (!row) throw missing('project');
    return new Workspace(occasion, await contentsOf(trx, row), row.holdings, timeOf(row, now));
  }

  get root(): Task {
    return this.tree.plan.task(this.occasion.projectId);
  }

  process(id: string | null): Process {
    return known(this.processes, id ?? '');
  }

  get scheduling(): Replanning {
    const { calendar, today } = this.time;
    const start = this.root.kind === 'task' ? today : this.process(this.root.id).start;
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

  /** Returns the tasks that changed. */
  async save(reason: string | null = null): Promise<Task[]> {
    const { trx, projectId, actor, now, isRehearsal } = this.occasion;
    const { writes, saved } = this;
    const { plan } = this.tree;
    const origin = { personId: actor?.id ?? null, at: now.toISOString() };
    const processes = [...this.processes.values()];
    const changes = changesOf(plan.tasks, saved.plan.find);
    const tasks = changes.map((change) => change.now);
    const before = byId(saved.processes);

    this.write('tasks', changes);
    this.write(
      'processes',
      changesOf(processes, (id) => before.get(id)),
    );
    this.writeLinks();
    writes.insert(
      'history',
      [
        ...changes.flatMap((change) => loggedPart(change) ?? []),
        ...this.notes.map((note) => ({ ...note, before: {}, after: {} })),
      ].map((entry) => ({ ...origin, reason, ...entry })),
    );
    const project: Project = {
      id: projectId,
      revision: randomUUID(),
      dueAt: this.nextTimer?.due.dueAt ?? null,
    };
    writes.update('projects', [project], ['revision', 'dueAt']);

    if (tasks.length) this.raise('tasks.changed', { taskIds: tasks.map((task) => task.id) });
    for (const { now: task, was } of changes) {
      if (task.atRisk && !was?.atRisk) this.raise('milestone.at_risk', { taskId: task.id });
    }
    writes.insert(
      'outbox',
      this.events.map((event) => ({ projectId, ...origin, ...event })),
    );
    await writes.flush(trx, announcement(trx, projectId));
    if (!isRehearsal) remember(project, { plan, processes });
    return tasks;
  }

  private write<T extends { id: string }>(table: string, changes: Change<T>[]): void {
    const fields = new Set(changes.flatMap((change) => change.fields));
    const rows = (isNew: boolean) =>
      changes.filter(({ was }) => !was === isNew).map((change) => change.now);
    this.writes.insert(table, rows(true));
    this.writes.update(table, rows(false), [...fields]);
  }

  private writeLinks(): void {
    const { projectId } = this.occasion;
    const { added, removed } = linkChanges(this.saved.plan.links, this.tree.plan.links);
    this.writes.delete(
      'dependencies',
      removed.map((link) => link.id),
    );
    this.writes.insert(
      'dependencies',
      added.map((link) => ({ ...link, projectId })),
    );
    const ends = (links: typeof added) => ({ links: links.map(({ from, to }) => ({ from, to })) });
    if (added.length) this.raise('dependencies.added', ends(added));
    if (removed.length) this.raise('dependencies.removed', ends(removed));
  }
}
