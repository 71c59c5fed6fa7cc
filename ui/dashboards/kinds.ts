import type { RouteLocationRaw } from 'vue-router';
import type { Api, Status } from '../api/types';
import { t } from '../locales/i18n';

export type Widget = Api['Widget'];
export type Type = Widget['type'];
export type Of<T extends Type> = Extract<Widget, { type: T }>;

export const TYPES: Type[] = [
  ...(['steps', 'assignments', 'tasks', 'issues', 'toDos', 'time', 'agenda'] as const),
  ...(['project', 'news', 'mostUsed', 'filter', 'feed', 'page', 'checklist'] as const),
];
export const TASK_VIEWS = ['overdue', 'milestones', 'starting', 'ending', 'closed'] as const;
export const ISSUE_VIEWS = ['mine', 'filed', 'unassigned', 'all'] as const;

export interface Row {
  title: string;
  /** A screen of Espalier, or else a page elsewhere. */
  to?: RouteLocationRaw;
  href?: string;
  note?: string;
  /** Stands at the row's end. */
  aside?: string;
  status?: Status;
  isLate?: boolean;
}

/** What a widget shows. */
export interface Content {
  title?: string;
  /** The whole list. */
  to?: RouteLocationRaw;
  /** Stands above the rows. */
  gauge?: { percent: number; text: string; status?: Status };
  rows: Row[];
  hasMore?: boolean;
}

/** Until its content has a better one, and unless it was given one. */
export function usualTitle(widget: Widget): string {
  if (widget.type === 'tasks' || widget.type === 'issues') return t(`widgets.${widget.view}`);
  if (widget.type === 'page') return new URL(widget.url).host;
  return t(`widgets.${widget.type}`);
}
