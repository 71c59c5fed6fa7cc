import { computed } from 'vue';
import { SEVERITIES, type Severity, SEVERITY_WORDS } from '../../engine/issues/severities';
import { writeEffort } from '../../engine/typed/effort';
import type { paths } from '../api/schema';
import type { Api } from '../api/types';
import { counted, formatDay } from '../common/format';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';

export type Issue = Api['Issue'];
export type IssueEdit =
  paths['/issues/{id}']['patch']['requestBody']['content']['application/json'];
export type NewIssue = paths['/issues']['post']['requestBody']['content']['application/json'];
export type IssueQuery = NonNullable<paths['/issues']['get']['parameters']['query']>;

/** The ways to look at issues, by address. They share their filters. */
export const SCREENS = computed(() => ({
  '/issues': t('common.list'),
  '/issues/kanban': t('common.kanban'),
  '/issues/burn-down': t('issues.burnDown'),
}));

export const SEVERITY_OPTIONS = computed(() =>
  SEVERITIES.map((value) => ({
    value,
    label: shipped(SEVERITY_WORDS[value]),
  })),
);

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

export const shippedOptions = (named: Api['Named'][]) =>
  named.map(({ id, name }) => ({ value: id, label: shipped(name) }));

export const nameOf = ({ number, title }: Pick<Issue, 'number' | 'title'>) => `#${number} ${title}`;

export const theseIssues = (issues: Issue[]) =>
  issues.length === 1 ? `#${issues[0]?.number}` : counted(issues.length, 'issues.numberIssues');

type Change = Api['IssueHistoryEntry']['changes'][number];

const FIELDS = computed((): Record<string, [label: string, write?: (value: never) => string]> => ({
  title: [t('common.title')],
  type: [t('common.type')],
  status: [t('common.status'), shipped],
  severity: [t('common.severity'), (value: Severity) => shipped(SEVERITY_WORDS[value])],
  requester: [t('issues.requester')],
  due: [t('common.due'), formatDay],
  estimateMinutes: [t('common.estimate'), writeEffort],
  remainingMinutes: [t('issues.remaining'), writeEffort],
  tags: [t('common.tags')],
}));

export function changeInWords({ field, before, after }: Change): string {
  if (field === 'description') return t('issues.changedTheDescription');
  if (field === 'promotedTo') return t('issues.promotedToAfter', { after });
  if (field === 'mergedInto')
    return after ? t('issues.mergedIntoAfter', { after }) : t('issues.noLongerADuplicate');
  if (field === 'task')
    return before ? t('issues.movedFromTo', { before, after }) : t('issues.movedDos', { after });
  if (field === 'assignee') {
    if (!after) return t('issues.takenFromBefore', { before });
    return before
      ? t('issues.handedOverFromTo', { before, after })
      : t('issues.assignedToAfter', { after });
  }
  const [label, write = String] = FIELDS.value[field] ?? [field];
  const words = (value: Change['after']) =>
    value === null ? t('common.noneInline') : write(value as never);
  return `${label}: ${words(before)} → ${words(after)}`;
}
