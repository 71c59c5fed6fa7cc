import type { Actor } from '../access/rule.js';
import { companyTime, type CompanyTime } from '../calendar/company.js';
import { laterDay } from '../calendar/days.js';
import { type Runnable, runnableVersion } from '../definitions/versions.js';
import type { Plan } from '../planning/plan.js';
import type { Replanning } from '../process/replan.js';
import { nextDue } from '../process/state.js';
import { missing } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { type OutboxEvent, publishEvents } from '../store/outbox.js';
import { changesBetween, loggedPart } from './changes.js';
import { Project, type Task } from './models.js';
import { Tree } from './tree.js';

/** What every change to a project is given. */
export interface Occasion {
  trx: Db;
  projectId: string;
  /** Null when the clock acts. */
  actor: Actor | null;
  now: Date;
}

export type CommandContext = Occasion & { actor: Actor };

/**
 * A locked project, for the length of one command. The command applies rules to `tree.plan` and
 * `project`; `save` then writes what differs, with its history and its events.
 */
export class Workspace {
  private readonly events: OutboxEvent[] = [];
  private readonly notes: { taskId: string; reason: string }[] = [];
  private readonly saved: Pick<Project, 'state' | 'variables' | 'dueAt'> & { plan: Plan<Task> };

  constructor(
    readonly occasion: Occasion,
    readonly project: Project,
    readonly version: Runnable,
    readonly tree: Tree,
    readonly time: CompanyTime,
  ) {
    const { state, variables, dueAt } = project;
    this.saved = { state, variables, dueAt, plan: tree.plan };
  }

  static async open(occasion: Occasion): Promise<Workspace> {
    const { trx, projectId, actor, now } = occasion;
    const project = await Project.query(trx).findById(projectId).forUpdate();
    if (!project) throw missing('project');
    const version = await runnableVersion(trx, project.versionId);
    const tree = await Tree.load(trx, projectId, actor);
    return new Workspace(occasion, project, version, tree, await companyTime(trx, now));
  }

  get root(): Task {
    return this.tree.plan.task(this.project.id);
  }

  get scheduling(): Replanning {
    const { calendar, today } = this.time;
    return { calendar, today, earliest: laterDay(today, this.project.start) };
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
    const { trx, projectId, actor, now } = this.occasion;
    const origin = { personId: actor?.id ?? null, at: now.toISOString() };
    const changes = changesBetween(this.saved.plan, this.tree.plan);
    const tasks = changes.map((change) => change.task);
    const logged = changes.flatMap((change) => loggedPart(change) ?? []);

    await writeRows(trx, 'tasks', tasks, { replace: true });
    await writeRows(trx, 'history', [
      ...logged.map((entry) => ({ ...origin, ...entry, reason })),
      ...this.notes.map((note) => ({ ...origin, ...note, before: {}, after: {} })),
    ]);
    await this.saveProject();

    if (tasks.length) this.raise('tasks.changed', { taskIds: tasks.map((task) => task.id) });
    for (const { task, was } of changes) {
      if (task.atRisk && !was?.atRisk) this.raise('milestone.at_risk', { taskId: task.id });
    }
    await publishEvents(trx, { projectId, ...origin }, this.events);
    return tasks;
  }

  private async saveProject(): Promise<void> {
    const { state, variables } = this.project;
    // A suspended project's timers keep their times, but don't fire until it resumes.
    const dueAt = this.root.status === 'active' ? (nextDue(state)?.dueAt ?? null) : null;
    const was = this.saved;
    if (state === was.state && variables === was.variables && dueAt === was.dueAt) return;
    await this.occasion
      .trx('projects')
      .where({ id: this.project.id })
      .update({ state, variables, dueAt });
  }
}
