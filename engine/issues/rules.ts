/** What follows from a change to an issue's fields. */
import { LIMITS } from '../limits.js';
import type { Issue } from './model.js';
import type { IssueFields } from './schemas.js';

export type Edit = IssueFields & Partial<Pick<Issue, 'mergedIntoId' | 'promotedToId'>>;

export const EDITABLE = [
  ...(['title', 'description', 'typeId', 'statusId', 'severity', 'taskId'] as const),
  ...(['assigneeId', 'requesterId', 'due', 'estimateMinutes', 'remainingMinutes'] as const),
  ...(['tags', 'mergedIntoId', 'promotedToId'] as const),
];
export type Editable = (typeof EDITABLE)[number];

/** What an assignee may change, and what somebody who may only file an issue may give. */
export const WORK_FIELDS: Editable[] = ['statusId', 'remainingMinutes', 'assigneeId'];
export const REPORT_FIELDS: Editable[] = [
  ...(['title', 'description', 'typeId', 'severity', 'taskId', 'due', 'tags'] as const),
];

export const differing = (was: Issue, now: Issue): Editable[] =>
  EDITABLE.filter((key) => JSON.stringify(was[key]) !== JSON.stringify(now[key]));

export function edited<T extends Issue>(
  was: T,
  edit: Edit,
  isClosed: (statusId: string) => boolean,
  at: Date,
): T {
  const given = Object.entries(edit).filter(([, value]) => value !== undefined);
  const now: T = { ...was, ...Object.fromEntries(given) };
  const isUntouched = (was.remainingMinutes ?? was.estimateMinutes) === was.estimateMinutes;
  if (edit.estimateMinutes !== undefined && edit.remainingMinutes === undefined && isUntouched) {
    now.remainingMinutes = now.estimateMinutes;
  }
  now.closedAt = isClosed(now.statusId) ? (was.closedAt ?? at.toISOString()) : null;
  if (!now.closedAt) now.mergedIntoId = null;
  if (differing(was, now).length) now.updatedAt = at.toISOString();
  return now;
}

/** Each once, whatever its letter case, and no more than an issue takes. */
export function joinedTags(issues: Pick<Issue, 'tags'>[]): string[] {
  const tags = new Map<string, string>();
  for (const tag of issues.flatMap((issue) => issue.tags)) {
    if (!tags.has(tag.toLowerCase())) tags.set(tag.toLowerCase(), tag);
  }
  return [...tags.values()].slice(0, LIMITS.tagsPerTask);
}
