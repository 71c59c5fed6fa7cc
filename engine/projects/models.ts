import { Model } from 'objection';
import type { Guarded, Permission } from '../access/rule.js';
import type { Day } from '../calendar/days.js';
import type { Link } from '../planning/plan.js';
import type { Variables } from '../process/model.js';
import type { ProcessTask } from '../process/replan.js';
import type { ProcessState } from '../process/state.js';

/** The process instance behind a tree. Its id is also the root task's. */
export class Project extends Model {
  static override tableName = 'projects';
  declare id: string;
  declare versionId: string;
  declare start: Day;
  declare variables: Variables;
  declare state: ProcessState;
  declare dueAt: string | null;
  declare isSample: boolean;
  declare createdAt: string;
}

// A tree is read and written whole, so its rows are plain objects and not Objection models.

export interface Task extends ProcessTask, Guarded {
  projectId: string;
  position: number;
  code: string;
  description: string;
  estimateMinutes: number | null;
  /** The name of a step's role, which need not exist yet. */
  role: string | null;
}

export interface Dependency extends Link {
  id: string;
  projectId: string;
  fromProcess: boolean;
}

export interface Assignment {
  id: string;
  projectId: string;
  taskId: string;
  resourceId: string;
  roleId: string;
  /** It makes the person one of a step's signers. */
  signs: boolean;
}

export interface AssignmentWithRole extends Assignment {
  role: string;
  permissions: Permission[];
}
