// A tree is read and written in bulk, so its rows are plain objects and not Objection models.
import type { Guarded } from '../access/rule.js';
import type { Terms } from '../assignments/schemas.js';
import type { Day } from '../calendar/days.js';
import type { Link } from '../planning/plan.js';
import type { Progressing } from '../planning/progress.js';
import type { ItemCounts } from '../process/expand.js';
import type { Variables } from '../process/model.js';
import type { ProcessTask } from '../process/replan.js';
import type { ProcessState } from '../process/state.js';
import type { Locals } from '../process/variables.js';

/** Its id is also its root task's, and its own process's. */
export interface Project {
  id: string;
  revision: string;
  calendarId: string;
  dueAt: string | null;
}

/** An instance of a definition. Its id is that of the task that holds its steps. */
export interface Process {
  id: string;
  projectId: string;
  versionId: string;
  /** The version id of each definition that it calls, and each multi-instance activity's count. */
  shape: { calls: Record<string, string>; items: ItemCounts };
  locals: Locals;
  starterId: string | null;
  staffing: {
    /** Person ids by element id or role name, for the steps that come to be after the start too. */
    picked: Record<string, string[]>;
    /** By element id: whom its expression gave the last time. */
    computed: Record<string, string[]>;
    shares: boolean;
  };
  /** What messages name it by; its id unless given. */
  correlationKey: string | null;
  /** The messages and signals that it waits for, as engine/messages looks them up. */
  listens: string[];
  /** How many processes have moved one another in a row to get here, with no person or timer between. */
  hops: number;
  /** No step begins before this day. */
  start: Day;
  variables: Variables;
  state: ProcessState;
}

export interface Task extends ProcessTask, Guarded, Progressing {
  projectId: string;
  /** The process that drives it, if one does. */
  processId: string | null;
  code: string;
  typeId: string | null;
  tags: string[];
  description: string;
  deliverables: string;
  relevance: number;
  closedAt: string | null;
  deletionId: string | null;
  estimateMinutes: number | null;
  /** The name of a step's role, which need not exist yet. */
  role: string | null;
}

export type Dependency = Link;

export interface Assignment extends Terms {
  id: string;
  projectId: string;
  taskId: string;
  resourceId: string;
  roleId: string;
  /** It makes the person one of a step's signers. */
  signs: boolean;
}
