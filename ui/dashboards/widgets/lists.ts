/** The first rows of each list, from the route that its own screen uses. */
import { LIMITS } from '../../../engine/limits';
import { writeEffort } from '../../../engine/typed/effort';
import { answer, api } from '../../api/client';
import { formatDay, formatDays, formatInstant } from '../../common/format';
import { t } from '../../locales/i18n';
import { shipped } from '../../locales/said';
import { useHabits } from '../../session/habits';
import type { Content, Row } from '../kinds';

export type Query = Record<string, string | undefined>;

export const limit = LIMITS.widgetRows;

export const rowsOf = <T>(page: { items: T[]; next: string | null }, row: (item: T) => Row) => ({
  rows: page.items.map(row),
  hasMore: !!page.next,
});

export const joined = (...parts: unknown[]) => parts.filter(Boolean).join(' · ');

export const asking = (query: Query) => ({
  params: { query: { ...Object.fromEntries(Object.entries(query).filter(([, v]) => v)), limit } },
});

const isPast = (day: string | null) => !!day && day < useHabits().today();

export type Reader = (query: Query) => Promise<Content>;

export const LISTED = {
  steps: async (query) =>
    rowsOf(await answer(api.GET('/steps', asking(query))), ({ dueAt, end, ...step }) => ({
      title: step.name,
      to: `/steps/${step.id}`,
      note: step.projectName ?? '',
      aside: dueAt ? formatInstant(dueAt) : formatDay(end),
      isLate: dueAt ? Date.parse(dueAt) <= Date.now() : isPast(end),
    })),

  tasks: async (query) =>
    rowsOf(await answer(api.GET('/tasks', asking(query))), (task) => {
      const day = (query.view === 'milestones' && task.milestone) || task.end;
      return {
        title: task.name,
        to: `/${task.parentId ? 'tasks' : 'projects'}/${task.id}`,
        note: task.parentId
          ? joined(task.code, task.projectName)
          : joined(task.code, task.progress && t('widgets.done', { percent: task.progress })),
        aside: formatDay(query.view === 'starting' ? task.start : day),
        status: task.status,
        isLate: !task.closedAt && isPast(task.end),
      };
    }),

  projects: async (query) =>
    rowsOf(await answer(api.GET('/projects', asking(query))), (project) => ({
      title: project.name,
      to: `/projects/${project.id}`,
      note: joined(project.code, formatDays(project.start, project.end)),
      status: project.status,
    })),

  issues: async (query) =>
    rowsOf(await answer(api.GET('/issues', asking(query))), (issue) => ({
      title: issue.task ? `#${issue.number} ${issue.title}` : issue.title,
      to: `/issues/${issue.id}`,
      note: issue.task ? joined(shipped(issue.status), issue.task.name, issue.assignee?.name) : '',
      aside: issue.due ? formatDay(issue.due) : '',
      isLate: !issue.closedAt && isPast(issue.due),
    })),

  people: async (query) =>
    rowsOf(await answer(api.GET('/people', asking({ ...query, details: 'true' }))), (person) => ({
      title: person.name,
      to: `/people/${person.id}`,
      note: joined(person.jobTitle, person.parentName),
    })),

  worklogs: async (query) =>
    rowsOf(await answer(api.GET('/worklogs', asking(query))), (work) => ({
      title: work.task?.name ?? t('widgets.unseenTask'),
      to: work.task ? `/tasks/${work.task.id}` : undefined,
      note: joined(work.person, formatDay(work.day), work.note),
      aside: writeEffort(work.minutes),
    })),

  documents: async (query) =>
    rowsOf(await answer(api.GET('/documents', asking(query))), (document) => ({
      title: document.title,
      to: `/documents/${document.id}`,
      note: document.holder.name,
    })),

  news: async (query) => {
    const page = await answer(api.GET('/news', asking(query)));
    return rowsOf({ ...page, items: page.items.filter(({ isOver }) => !isOver) }, (news) => ({
      title: news.title,
      to: `/talk/news/${news.id}`,
      note: joined(news.author?.name, formatInstant(news.at)),
    }));
  },
} satisfies Record<string, Reader>;
