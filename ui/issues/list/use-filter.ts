import { computed, reactive } from 'vue';
import { answer, api, byId } from '../../api/client';
import { useLoad } from '../../common/use-load';
import { useQuery } from '../../common/use-query';
import { t } from '../../locales/i18n';
import { useSession } from '../../session/store';
import type { IssueQuery } from '../words';

export const VIEWS = computed(() => ({
  all: t('issues.allIssues'),
  mine: t('issues.assignedToMe'),
  filed: t('issues.filedByMe'),
  unassigned: t('issues.unassigned'),
  todos: t('common.myToDos'),
}));

/** The filters of a page of issues, which live in its address. */
export function useIssueFilter() {
  const me = useSession().me?.id;
  const filter = reactive({
    view: useQuery('view', 'all'),
    /** `open`, `closed`, `any` or a status's id. */
    status: useQuery('status', 'open'),
    where: useQuery('where'),
    order: useQuery('order', 'severity'),
    ...{ q: useQuery('q'), tag: useQuery('tag'), task: useQuery('task'), due: useQuery('due') },
    ...{ severity: useQuery('severity'), type: useQuery('type'), assignee: useQuery('assignee') },
  });
  const ofView: Record<string, IssueQuery> = {
    mine: { assigneeId: me },
    filed: { requesterId: me },
    unassigned: { assigneeId: 'none' },
    todos: { kind: 'todos', taskId: undefined },
  };
  const query = computed(() => {
    const { status, order, tag, task, severity, type, assignee, due } = filter;
    const isState = status === 'open' || status === 'closed';
    const all = {
      ...{ kind: 'issues', order, q: filter.q.trim(), tag, severity, typeId: type, dueBy: due },
      ...{ where: filter.where, taskId: task, withDescendants: task && 'true' },
      assigneeId: filter.view === 'all' || filter.view === 'filed' ? assignee : '',
      ...(status !== 'any' && { [isState ? 'state' : 'statusId']: status }),
      ...ofView[filter.view],
    };
    return Object.fromEntries(Object.entries(all).filter(([, value]) => value)) as IssueQuery;
  });
  const rights = useLoad(
    async () => {
      const { task: id } = filter;
      return id ? { id, ...(await answer(api.GET('/tasks/{id}/issue-rights', byId(id)))) } : null;
    },
    () => filter.task,
  );
  /** The task that is filtered by, with the person's rights on its issues. */
  const task = computed(() => (rights.data?.id === filter.task ? rights.data : undefined));
  return { filter, query, task };
}
export type IssueFilter = ReturnType<typeof useIssueFilter>['filter'];
