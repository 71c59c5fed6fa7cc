/** The Gantt takes HTML from its templates. All that users typed goes through `escaped` here. */
import type { Task } from '../api/types';
import { formatShortDays, STATUS_WORDS } from '../common/format';

export interface Row {
  task: Task;
  assignees: string;
}

export const escaped = (text: string) => text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

export function nameCell({ task }: Row): string {
  const title = escaped(`${task.code} ${task.name}`);
  return `<button type="button" class="task-name" title="${title}">${escaped(task.name)}</button>`;
}

export function statusCell({ task }: Row): string {
  const pass = task.pass > 1 ? ` <span class="small muted">pass ${task.pass}</span>` : '';
  return `<span class="tag status-${task.status}">${STATUS_WORDS[task.status]}</span>${pass}`;
}

export function daysCell({ task }: Row): string {
  if (task.status === 'skipped') return '';
  return `<span class="small muted">${formatShortDays(task.start, task.end)}</span>`;
}

export function besideBar({ task, assignees }: Row): string {
  const risk = task.atRisk ? '<span class="tag status-failed">Milestone at risk</span> ' : '';
  return task.status === 'skipped' ? '' : risk + escaped(assignees);
}

export function barClass({ task }: Row, isParent: boolean): string {
  const marks = {
    parent: isParent,
    'pinned-start': task.startIsMilestone,
    'pinned-end': task.endIsMilestone,
  };
  const names = Object.entries(marks).flatMap(([name, applies]) => (applies ? name : []));
  return [`status-${task.status}`, ...names].join(' ');
}
