import { randomUUID } from 'node:crypto';
import type { Task } from './models.js';

type Essentials = Pick<Task, 'projectId' | 'code' | 'name' | 'start'>;

export function newTask(fields: Essentials & Partial<Task>): Task {
  return {
    id: randomUUID(),
    parentId: null,
    position: 1,
    kind: 'task',
    description: '',
    status: 'active',
    suspendedWith: null,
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
    ...fields,
  };
}

/** Where the next child of `parent` goes. */
export function placeUnder(parent: Task, siblings: Task[]) {
  const position = (siblings.at(-1)?.position ?? 0) + 1;
  const { id: parentId, projectId, areaId, start } = parent;
  return { parentId, projectId, areaId, start, position, code: `${parent.code}.${position}` };
}
