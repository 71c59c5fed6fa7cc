import type { List } from '../../../engine/filters/lists';
import { answer, api } from '../../api/client';
import { whereIn } from '../../filters/use-examples';
import { t } from '../../locales/i18n';
import { useHabits } from '../../session/habits';
import { useSession } from '../../session/store';
import type { Content } from '../kinds';
import { LISTED, type Query, type Reader } from './lists';
import { REGISTERS } from './registers';

const READERS: Record<List, Reader> = { ...LISTED, ...REGISTERS };

export function ofIssues({ view = 'all', status = 'open', task, ...given }: Query): Query {
  const { order = 'severity', q, where, tag, severity } = given;
  const me = useSession().me?.id;
  const views: Record<string, Query> = {
    mine: { assigneeId: me },
    filed: { requesterId: me },
    unassigned: { assigneeId: 'none' },
    todos: { kind: 'todos', taskId: undefined, assigneeId: undefined },
  };
  return {
    ...{ kind: 'issues', order, q, where, tag, severity, typeId: given.type, dueBy: given.due },
    ...{ taskId: task, withDescendants: task && 'true', assigneeId: given.assignee },
    ...(status !== 'any' && { [/^(open|closed)$/.test(status) ? 'state' : 'statusId']: status }),
    ...views[view],
  };
}

/** A filter holds the parameters of a screen. These give the screen, and those of its route. */
const SCREENS: Record<List, [path: string, (given: Query) => Query]> = {
  tasks: [
    '/tasks',
    ({ view = 'my-tasks', q, tag, where, sort }) => ({
      ...{ view, q, tag, where, sort: sort?.replace(/^-/, '') },
      descending: String(sort ? sort.startsWith('-') : view === 'closed'),
    }),
  ],
  projects: [
    '/projects',
    ({ show = 'open', q, where, area }) => ({ show, q, where, areaId: area }),
  ],
  issues: ['/issues', ofIssues],
  people: [
    '/people',
    ({ view, q, where, tag, area, standing }) => ({
      ...{ view, text: q, where, tag, areaId: area },
      ...((standing === 'hidden' || standing === 'disabled') && { [standing]: 'true' }),
    }),
  ],
  worklogs: [
    '/time/analysis',
    ({ from, to, person, task, class: classId, outOfPeriod, q, where }) => {
      const thisMonth = `${useHabits().today().slice(0, 8)}01`;
      const since = from ?? (whereIn(where ?? '').examples.day ? '' : thisMonth);
      return { from: since, to, personId: person, taskId: task, classId, outOfPeriod, q, where };
    },
  ],
  documents: [
    '/documents',
    ({ q, where, taskId }) => ({ q, where, taskId, below: taskId && 'true' }),
  ],
  steps: ['/steps', ({ show, where }) => ({ mine: String(show !== 'all'), where })],
  processes: [
    '/instances',
    ({ show = 'running', q, key, version, where }) => ({ show, q, key, version, where }),
  ],
  definitions: ['/definitions', ({ where }) => ({ retired: 'true', approvals: 'true', where })],
  deletions: ['/trash', ({ where }) => ({ where })],
  meetings: ['/meetings', ({ q, where }) => ({ q, where })],
  'protocol-numbers': ['/protocols', ({ counter, where }) => ({ counter, where })],
  audit: [
    '/audit',
    ({ person, subject, act, area, from, to, q, where }) => ({
      ...{ person, subject, act, area },
      ...{ from, to, q, where },
    }),
  ],
  'mail-log': ['/settings/mail', ({ status, kind, q, where }) => ({ status, kind, q, where })],
  'received-mail': ['/settings/mail-in', ({ outcome, q, where }) => ({ outcome, q, where })],
  notifications: ['/inbox', ({ show, where }) => ({ unread: String(show === 'unread'), where })],
  news: ['/talk', ({ where }) => ({ where })],
  migrations: ['/migrations', ({ where }) => ({ where })],
};

export async function savedFilter(id: string): Promise<Content> {
  const filter = (await answer(api.GET('/filters'))).items.find((each) => each.id === id);
  if (!filter) throw new Error(t('widgets.filterIsGone'));
  const [path, forRoute] = SCREENS[filter.list];
  const listed = await READERS[filter.list](forRoute(filter.query));
  return { ...listed, title: filter.name, to: { path, query: filter.query } };
}
