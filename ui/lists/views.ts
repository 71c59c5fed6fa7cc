import { computed } from 'vue';
import type { paths } from '../api/schema';
import { t } from '../locales/i18n';

export type TasksQuery = NonNullable<paths['/tasks']['get']['parameters']['query']>;
export type Sort = NonNullable<TasksQuery['sort']>;

interface View {
  key: NonNullable<TasksQuery['view']>;
  label: string;
  /** The order that the server gives it unless asked for another. */
  sort: Sort;
  empty: string;
}

export const VIEWS = computed((): [View, ...View[]] => [
  {
    key: 'my-tasks',
    label: t('lists.myTasks'),
    sort: 'end',
    empty: t('lists.openTasksAssignedAppear'),
  },
  {
    key: 'my-projects',
    label: t('lists.myProjects'),
    sort: 'end',
    empty: t('lists.openProjectsStartedWork'),
  },
  { key: 'overdue', label: t('common.overdue'), sort: 'end', empty: t('lists.noOpenTaskPast') },
  {
    key: 'milestones',
    label: t('lists.nextMilestones'),
    sort: 'milestone',
    empty: t('lists.pinTasksStartEnd'),
  },
  {
    key: 'starting',
    label: t('lists.starting'),
    sort: 'start',
    empty: t('lists.noOpenTaskStarts'),
  },
  { key: 'ending', label: t('lists.ending'), sort: 'end', empty: t('lists.noOpenTaskEnds') },
  {
    key: 'closed',
    label: t('lists.recentlyClosed'),
    sort: 'closedAt',
    empty: t('lists.nothingWasClosedLast'),
  },
  {
    key: 'all',
    label: t('lists.all'),
    sort: 'code',
    empty: t('lists.tasksAppearHereOnce'),
  },
]);
