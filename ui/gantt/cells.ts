/** The Gantt takes HTML from its templates. All that users typed goes through `escaped` here. */
import type { Api, Task } from '../api/types';
import { formatShortDays, formatVariance, statusWord } from '../common/format';
import { t } from '../locales/i18n';

export type Bar = Task & Partial<Pick<Api['TreeTask'], 'progress' | 'slack' | 'canEdit'>>;

export interface Row {
  task: Bar;
  assignees: string;
  baseline?: Api['BaselineDetail']['items'][number];
  /** It is on the critical path, and that is being shown. */
  isCritical: boolean;
  slack: number | null;
}

export const escaped = (text: string) => text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

export function nameCell({ task }: Row): string {
  const title = escaped(`${task.code} ${task.name}`);
  return `<button type="button" class="task-name" title="${title}">${escaped(task.name)}</button>`;
}

export function statusCell({ task }: Row): string {
  const pass =
    task.pass > 1
      ? ` <span class="small muted">${t('status.pass', { pass: task.pass })}</span>`
      : '';
  return `<span class="tag status-${task.status}">${statusWord(task.status)}</span>${pass}`;
}

export function daysCell({ task }: Row): string {
  if (task.status === 'skipped') return '';
  return `<span class="small muted">${formatShortDays(task.start, task.end)}</span>`;
}

export function besideBar({ task, assignees, baseline, slack }: Row): string {
  if (task.status === 'skipped') return '';
  const risk = task.atRisk ? `<span class="tag status-failed">${t('gantt.atRisk')}</span> ` : '';
  const notes = [
    baseline?.endVariance && formatVariance(baseline.endVariance),
    slack && t('gantt.slack', { days: slack }),
    escaped(assignees),
  ];
  return risk + notes.filter(Boolean).join(' · ');
}

export function barClass({ task, isCritical }: Row, isParent: boolean): string {
  const marks = {
    parent: isParent,
    critical: isCritical,
    'pinned-start': task.startIsMilestone,
    'pinned-end': task.endIsMilestone,
  };
  const names = Object.entries(marks).flatMap(([name, applies]) => (applies ? name : []));
  return [`status-${task.status}`, ...names].join(' ');
}
