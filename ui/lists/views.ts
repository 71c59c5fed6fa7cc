import type { paths } from '../api/schema';

export type TasksQuery = NonNullable<paths['/tasks']['get']['parameters']['query']>;
export type Sort = NonNullable<TasksQuery['sort']>;

interface View {
  key: NonNullable<TasksQuery['view']>;
  label: string;
  /** The order that the server gives it unless asked for another. */
  sort: Sort;
  empty: string;
}

export const VIEWS: [View, ...View[]] = [
  {
    key: 'my-tasks',
    label: 'My tasks',
    sort: 'end',
    empty: 'Open tasks that you are assigned to appear here.',
  },
  {
    key: 'my-projects',
    label: 'My projects',
    sort: 'end',
    empty: 'Open projects that you started or work in appear here.',
  },
  { key: 'overdue', label: 'Overdue', sort: 'end', empty: 'No open task is past its end.' },
  {
    key: 'milestones',
    label: 'Next milestones',
    sort: 'milestone',
    empty: 'Pin a task’s start or end to see it here.',
  },
  {
    key: 'starting',
    label: 'Starting',
    sort: 'start',
    empty: 'No open task starts today or later.',
  },
  { key: 'ending', label: 'Ending', sort: 'end', empty: 'No open task ends today or later.' },
  {
    key: 'closed',
    label: 'Recently closed',
    sort: 'closedAt',
    empty: 'Nothing was closed in the last 30 days.',
  },
  {
    key: 'all',
    label: 'All',
    sort: 'code',
    empty: 'Tasks appear here once you are part of a project.',
  },
];
