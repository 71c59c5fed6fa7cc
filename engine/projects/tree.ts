import { type Actor, can, type Permission, refusalFor } from '../access/rule.js';
import { groupBy } from '../collections.js';
import { Plan } from '../planning/plan.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { AssignmentWithRole, Dependency, Task } from './models.js';

/** A project's tasks, dependencies and assignments, and what one person may do with them. */
export class Tree {
  private readonly ownAssignments;

  constructor(
    public plan: Plan<Task>,
    readonly dependencies: Dependency[],
    readonly assignments: AssignmentWithRole[],
    /** Null when the clock acts. */
    readonly actor: Actor | null,
  ) {
    const own = assignments.filter((assignment) => assignment.resourceId === actor?.id);
    this.ownAssignments = groupBy(own, (assignment) => assignment.taskId);
  }

  static async load(db: Db, projectId: string, actor: Actor | null): Promise<Tree> {
    const tasks = await db<Task>('tasks').where({ projectId }).orderBy('position');
    const dependencies = await db<Dependency>('dependencies').where({ projectId });
    const assignments: AssignmentWithRole[] = await db('assignments')
      .join('roles', 'roles.id', 'roleId')
      .select('assignments.*', 'roles.name as role', 'permissions')
      .where({ projectId });
    return new Tree(new Plan(tasks, dependencies), dependencies, assignments, actor);
  }

  can(permission: Permission, taskId: string): boolean {
    const lineage = this.plan.lineage(taskId);
    const permissionsOn = (id: string) =>
      this.ownAssignments.get(id)?.flatMap((assignment) => assignment.permissions) ?? [];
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

  readable(tasks: Task[]): Task[] {
    return tasks.filter((task) => this.can('task.read', task.id));
  }
}

const THINGS = {
  tasks: 'task',
  dependencies: 'dependency',
  assignments: 'assignment',
  passes: 'step',
};

/** The project that a row belongs to. It says nothing of whether anybody may see the row. */
export async function projectIdOf(db: Db, table: keyof typeof THINGS, id: string): Promise<string> {
  const row: { projectId: string } | undefined = await db(table).first('projectId').where({ id });
  if (!row) throw missing(THINGS[table]);
  return row.projectId;
}
