import { SEVERITIES, type Severity, SEVERITY_WORDS } from '../../engine/issues/severities';
import { writeEffort } from '../../engine/typed/effort';
import type { paths } from '../api/schema';
import type { Api } from '../api/types';
import { counted, formatDay } from '../common/format';

export type Issue = Api['Issue'];
export type IssueEdit =
  paths['/issues/{id}']['patch']['requestBody']['content']['application/json'];
export type NewIssue = paths['/issues']['post']['requestBody']['content']['application/json'];
export type IssueQuery = NonNullable<paths['/issues']['get']['parameters']['query']>;

/** The ways to look at issues, by address. They share their filters. */
export const SCREENS = {
  '/issues': 'List',
  '/issues/kanban': 'Kanban',
  '/issues/burn-down': 'Burn-down',
};

export const SEVERITY_OPTIONS = SEVERITIES.map((value) => ({
  value,
  label: SEVERITY_WORDS[value],
}));

/** Classes for a `.tag`. */
export const SEVERITY_TONES: Record<Severity, string> = {
  blocker: 'status-failed',
  critical: 'status-failed',
  high: 'status-suspended',
  normal: 'status-waiting',
  low: 'status-undefined',
};

export const asOptions = (named: Api['Named'][]) =>
  named.map(({ id, name }) => ({ value: id, label: name }));

export const nameOf = ({ number, title }: Pick<Issue, 'number' | 'title'>) => `#${number} ${title}`;

export const theseIssues = (issues: Issue[]) =>
  issues.length === 1 ? `#${issues[0]?.number}` : counted(issues.length, 'issue');

type Change = Api['IssueHistoryEntry']['changes'][number];

const FIELDS: Record<string, [label: string, write?: (value: never) => string]> = {
  title: ['Title'],
  type: ['Type'],
  status: ['Status'],
  severity: ['Severity', (value: Severity) => SEVERITY_WORDS[value]],
  requester: ['Requester'],
  due: ['Due', formatDay],
  estimateMinutes: ['Estimate', writeEffort],
  remainingMinutes: ['Remaining', writeEffort],
  tags: ['Tags'],
};

export function changeInWords({ field, before, after }: Change): string {
  if (field === 'description') return 'Changed the description';
  if (field === 'promotedTo') return `Promoted to ${after}`;
  if (field === 'mergedInto') return after ? `Merged into ${after}` : 'No longer a duplicate';
  if (field === 'task') return `Moved from ${before ?? 'the to-dos'} to ${after}`;
  if (field === 'assignee') {
    if (!after) return `Taken from ${before}`;
    return before ? `Handed over from ${before} to ${after}` : `Assigned to ${after}`;
  }
  const [label, write = String] = FIELDS[field] ?? [field];
  const words = (value: Change['after']) => (value === null ? 'none' : write(value as never));
  return `${label}: ${words(before)} → ${words(after)}`;
}
