import { randomUUID } from 'node:crypto';
import type { Task } from './models.js';

type Essentials = Pick<Task, 'projectId' | 'name' | 'start'>;

/** Without a code, it is given one when its command concludes. */
export function newTask(fields: Essentials & Partial<Task>): Task {
  return {
    id: randomUUID(),
    parentId: null,
    position: 1,
    kind: 'task',
    code: '',
    typeId: null,
    tags: [],
    description: '',
    deliverables: '',
    relevance: 0,
    status: 'active',
    suspendedWith: null,
    closedAt: null,
    progress: 0,
    progressByWorklog: false,
    fullOnClose: true,
    end: fields.start,
    duration: 1,
    notBefore: null,
    startIsMilestone: false,
    endIsMilestone: false,
    atRisk: false,
    estimateMinutes: null,
    processId: null,
    elementId: null,
    pass: 0,
    plannedDuration: fields.duration ?? 1,
    doneStart: null,
    doneEnd: null,
    role: null,
    ownerId: null,
    areaId: null,
    passesPermissions: true,
    deletionId: null,
    ...fields,
  };
}

/** What a new task takes from its parent. */
export function childOf({ id: parentId, projectId, areaId, start }: Task) {
  return { parentId, projectId, areaId, start };
}
