import { type Actor, can, type Permission, refusalFor } from '../access/rule.js';
import { groupBy } from '../collections.js';
import type { Plan } from '../planning/plan.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { PREPARED } from '../store/prepared.js';
import { contentsOf } from './contents.js';
import type { Project, Task } from './models.js';

/** A role that somebody holds through an assignment. */
export interface Holding {
  taskId: string;
  role: string;
  permissions: Permission[];
}

/** The actor's holdings, as a column of a query on `projects`. */
export const holdingsInSql = (db: Db, actor: Actor | null) =>
  db.raw(
    `(select coalesce(json_agg(
               json_build_object('taskId', task_id, 'role', name, 'permissions', permissions)), '[]')
        from assignments a join roles r on r.id = a.role_id
       where a.project_id = projects.id and a.resource_id = ? and a.is_enabled) as holdings`,
    [actor?.id ?? null],
  );

/** A project's plan, and what one person may do with it. */
export class Tree {
  private readonly holdings;

  constructor(
    public plan: Plan<Task>,
    holdings: Holding[],
    /** Null when the clock acts. */
    readonly actor: Actor | null,
  ) {
    this.holdings = groupBy(holdings, (holding) => holding.taskId);
  }

  /** For reading, in a transaction that sees one state of the database or has locked the project. */
  static async load(snapshot: Db, id: string, actor: Actor): Promise<Tree> {
    const project: (Project & { holdings: Holding[] }) | undefined = await snapshot('projects')
      .first('projects.*', holdingsInSql(snapshot, actor))
      .where({ id });
    if (!project) throw missing('project');
    return new Tree((await contentsOf(snapshot, project)).plan, project.holdings, actor);
  }

  heldOn = (taskId: string): Holding[] => this.holdings.get(taskId) ?? [];

  can(permission: Permission, taskId: string): boolean {
    if (this.actor?.isAdmin) return !!this.plan.find(taskId);
    const lineage = this.plan.lineage(taskId);
    const permissionsOn = (id: string) => this.heldOn(id).flatMap((held) => held.permissions);
    return (
      !!this.actor && !!lineage.length && can(this.actor, permission, { lineage, permissionsOn })
    );
  }

  /** The task, if the person may read it and do `permission` with it. */
  demand(permission: Permission, taskId: string, thing = 'task'): Task {
    if (!this.can('task.read', taskId)) throw missing(thing);
    if (!this.can(permission, taskId)) throw refusalFor(permission);
    return this.plan.task(taskId);
  }

  /** Refuses somebody who may read nothing of the project. */
  demandSome(): void {
    if (!this.plan.tasks.some((task) => this.can('task.read', task.id))) throw missing('project');
  }

  readable(tasks: Task[]): Task[] {
    return tasks.filter((task) => this.can('task.read', task.id));
  }
}

const THINGS = {
  tasks: 'task',
  processes: 'process',
  dependencies: 'dependency',
  assignments: 'assignment',
  passes: 'step',
  baselines: 'baseline',
  deletions: 'deleted task',
};

/** The project that a row belongs to. It says nothing of whether anybody may see the row. */
export async function projectIdOf(db: Db, table: keyof typeof THINGS, id: string): Promise<string> {
  const row: { projectId: string } | undefined = await db(table)
    .first('projectId')
    .where({ id })
    .options(PREPARED);
  if (!row) throw missing(THINGS[table]);
  return row.projectId;
}

/** For a command that needs several. Taking them in one order keeps two from waiting for each other. */
export async function lockProjects(trx: Db, ids: string[]): Promise<void> {
  await trx('projects').select('id').whereIn('id', ids).orderBy('id').forNoKeyUpdate();
}
