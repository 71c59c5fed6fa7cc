/** Each widget asks the ordinary routes as its viewer, so it can show nothing that they may not read. */
import { addDays } from '../../../engine/calendar/days';
import { writeEffort } from '../../../engine/typed/effort';
import { ownDayOf, ownZone, whenInWords } from '../../agenda/words';
import { answer, api, byId } from '../../api/client';
import { formatDay, formatDays } from '../../common/format';
import { t } from '../../locales/i18n';
import { useHabits } from '../../session/habits';
import { useSession } from '../../session/store';
import type { Content, Of, Type, Widget } from '../kinds';
import { joined, limit, LISTED, rowsOf } from './lists';
import { ofIssues, savedFilter } from './saved-filter';

const tasks = async (view: string) => ({
  ...(await LISTED.tasks({ view, descending: String(view === 'closed') })),
  to: `/tasks?view=${view}`,
});

const issues = async (view: string) => ({
  ...(await LISTED.issues(ofIssues({ view }))),
  to: `/issues?view=${view}`,
});

const steps = async () => ({ ...(await LISTED.steps({ mine: 'true' })), to: '/steps' });

async function time(): Promise<Content> {
  const today = useHabits().today();
  const { days, rows } = await answer(api.GET('/timesheet'));
  const index = days.findIndex(({ day }) => day === today);
  const { logged = 0, expected = 0 } = days[index] ?? {};
  const times = { logged: writeEffort(logged), expected: writeEffort(expected) };
  return {
    to: '/time/day',
    gauge: {
      percent: expected ? (100 * logged) / expected : 0,
      text: t(expected ? 'widgets.loggedOf' : 'widgets.logged', times),
    },
    rows: rows.flatMap(({ task, cells }) => {
      const { minutes = 0, notes = [] } = cells[index] ?? {};
      const [title, to] = [task?.name ?? t('widgets.unseenTask'), task?.id && `/tasks/${task.id}`];
      return minutes ? { title, to, note: joined(...notes), aside: writeEffort(minutes) } : [];
    }),
  };
}

async function agenda({ days }: Of<'agenda'>): Promise<Content> {
  const from = new Date().toISOString();
  const to = `${addDays(from.slice(0, 10), days)}${from.slice(10)}`;
  const query = { from, to, timeZone: ownZone.value, limit };
  const listed = rowsOf(await answer(api.GET('/agenda', { params: { query } })), (each) => {
    const day = each.allDay ? each.start : ownDayOf(each.start);
    return {
      title: each.title,
      to: { path: '/agenda', query: { day, event: each.eventId, occurrence: each.occurrence } },
      note: joined(whenInWords(each), each.place),
    };
  });
  return { ...listed, to: '/agenda' };
}

async function project({ taskId }: Of<'project'>): Promise<Content> {
  if (!taskId) return { ...(await tasks('my-projects')), title: t('widgets.myProjects') };
  const [task, late, { items }] = await Promise.all([
    answer(api.GET('/tasks/{id}', byId(taskId))),
    LISTED.tasks({ projectId: taskId, view: 'overdue' }),
    answer(api.GET('/projects/{id}/tasks', byId(taskId))),
  ]);
  // A project's own progress is typed, and often isn't kept, so its tasks are counted.
  const parents = new Set(items.map(({ parentId }) => parentId));
  const leaves = items.filter(({ id, status }) => !parents.has(id) && status !== 'skipped');
  const [done, all] = [leaves.filter(({ status }) => status === 'done').length, leaves.length];
  const [percent, { status, work }] = [(100 * done) / (all || 1), task];
  const text = joined(
    t('widgets.tasksDone', { done, all }, all),
    formatDays(task.start, task.end),
    work.done && t('widgets.logged', { logged: writeEffort(work.done) }),
  );
  const milestones = task.milestones
    .filter(({ day }) => day >= useHabits().today())
    .slice(0, limit)
    .map(({ id, name, day, atRisk }) => ({
      ...{ title: name, to: `/tasks/${id}`, aside: formatDay(day), isLate: atRisk },
      note: t(atRisk ? 'widgets.milestoneAtRisk' : 'widgets.milestone'),
    }));
  return {
    ...{ title: task.name, to: `/projects/${task.projectId}`, gauge: { percent, text, status } },
    rows: [...milestones, ...late.rows.map((row) => ({ ...row, note: t('widgets.late') }))],
    hasMore: late.hasMore,
  };
}

const news = async (): Promise<Content> => ({ ...(await LISTED.news({})), to: '/talk' });

async function mostUsed(): Promise<Content> {
  const page = await answer(api.GET('/visits', { params: { query: { order: 'used', limit } } }));
  return rowsOf(page, (each) => ({
    ...each,
    to: each.path,
    note: joined(each.code, each.context),
  }));
}

export async function feed({ url }: { url: string }): Promise<Content> {
  const { title, items } = await answer(api.POST('/outside-feeds/read', { body: { url } }));
  const rows = items.map((item) => ({
    title: item.title || item.summary,
    href: item.url ?? undefined,
    note: joined(item.at && formatDay(ownDayOf(item.at)), item.title && item.summary),
  }));
  return { title, rows };
}

/** A frame can't tell its page why it stays empty, so this asks first. */
export async function embeddable({ url }: { url: string }): Promise<Content> {
  await answer(api.GET('/embedded-page', { params: { query: { url } }, parseAs: 'text' }));
  return { rows: [] };
}

const WHERE_TO = {
  secondFactor: '/account',
  calendar: '/settings',
  mail: '/settings/mail',
  logo: '/settings',
  people: '/people',
  roles: '/access',
  project: '/projects/new',
  definition: '/modeller',
  sample: '/steps',
};

async function checklist(): Promise<Content> {
  const { score, items } = await answer(api.GET('/checklist'));
  const ownPage = `/people/${useSession().me?.id}`;
  return {
    gauge: { percent: score, text: t('checklist.score', { score }) },
    rows: items.map(({ key, isDone }) => ({
      title: t(`checklist.${key}`),
      to: key === 'email' ? ownPage : WHERE_TO[key],
      note: t(`checklist.${key}Why`),
      status: isDone ? 'done' : undefined,
    })),
  };
}

const SOURCES: { [T in Type]: (widget: Of<T>) => Promise<Content> } = {
  ...{ steps, time, agenda, project, news, mostUsed, feed, checklist },
  assignments: () => tasks('my-tasks'),
  tasks: ({ view }) => tasks(view),
  issues: ({ view }) => issues(view),
  toDos: () => issues('todos'),
  filter: ({ filterId }) => savedFilter(filterId),
  page: embeddable,
};

export const contentOf = (widget: Widget): Promise<Content> =>
  SOURCES[widget.type](widget as never);
