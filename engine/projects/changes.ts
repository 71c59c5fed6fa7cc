import { pick } from '../collections.js';
import type { Dependency, Process, Task } from './models.js';

export interface Change<T> {
  now: T;
  /** Undefined for what is new. */
  was: T | undefined;
  fields: (keyof T & string)[];
}

/** How a project differs from what is stored. */
export interface Changes {
  tasks: Change<Task>[];
  processes: Change<Process>[];
  links: { added: Dependency[]; removed: Dependency[] };
}

const LOGGED_FIELDS: (keyof Task)[] = [
  'code',
  'name',
  'progress',
  'status',
  'pass',
  'start',
  'end',
  'duration',
  'startIsMilestone',
  'endIsMilestone',
  'atRisk',
];

/** The rows that are new or differ from what `before` finds. Fields are compared by identity. */
export function changesOf<T extends { id: string }>(
  rows: T[],
  before: (id: string) => T | undefined,
): Change<T>[] {
  const changes: Change<T>[] = [];
  for (const now of rows) {
    const was = before(now.id);
    if (was === now) continue;
    const fields: Change<T>['fields'] = [];
    if (was) for (const field in now) if (now[field] !== was[field]) fields.push(field);
    if (!was || fields.length) changes.push({ now, was, fields });
  }
  return changes;
}

/** What history keeps of a change; nothing for a new task, or for a field that people don't see. */
export function loggedPart({ now, was, fields }: Change<Task>) {
  const logged = fields.filter((field) => LOGGED_FIELDS.includes(field));
  if (!was || !logged.length) return undefined;
  return { taskId: now.id, before: pick(was, logged), after: pick(now, logged) };
}

export function linkChanges(before: Dependency[], after: Dependency[]) {
  const lacking = (links: Dependency[], others: Dependency[]) => {
    const ids = new Set(others.map((link) => link.id));
    return links.filter((link) => !ids.has(link.id));
  };
  if (before === after) return { added: [], removed: [] };
  return { added: lacking(after, before), removed: lacking(before, after) };
}
