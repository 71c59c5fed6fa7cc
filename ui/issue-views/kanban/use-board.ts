import { computed, reactive, shallowReactive, watch } from 'vue';
import { LIMITS } from '../../../engine/limits';
import { answer, api, byId } from '../../api/client';
import type { Api } from '../../api/types';
import { useLoad } from '../../common/use-load';
import { useQuery } from '../../common/use-query';
import { useIssueFilter } from '../../issues/list/use-filter';
import { onIssueChange, useIssues, useIssueSettings } from '../../issues/store';
import { type Issue, SEVERITY_OPTIONS } from '../../issues/words';
import { shipped } from '../../locales/said';
import { columnsOf, editFor, type Group, GROUPINGS, NOBODY, type Place } from './columns';

export const CLOSED_DAYS = 14;

/** Unchanged cards stay the same objects, so that a reload draws only those that differ. */
function keeping(old: Issue[] = [], fresh: Issue[]): Issue[] {
  const kept = new Map(old.map((issue) => [JSON.stringify(issue), issue]));
  return fresh.map((issue) => kept.get(JSON.stringify(issue)) ?? issue);
}

async function nameColumn(group: Group, id: string): Promise<Api['Named'][]> {
  const asked: Promise<{ name: string }> =
    group === 'task'
      ? answer(api.GET('/tasks/{id}/issue-rights', byId(id)))
      : answer(api.GET('/people/{id}', byId(id)));
  // One that has been removed since it was put into the address is no column any more.
  return asked.then(
    ({ name }) => [{ id, name }],
    () => [],
  );
}

export function useBoard() {
  const [store, settings] = [useIssues(), useIssueSettings()];
  const { filter, query, task } = useIssueFilter();
  const asked = useQuery('group', 'status');
  const group = computed({
    get: () => (Object.hasOwn(GROUPINGS.value, asked.value) ? (asked.value as Group) : 'status'),
    set: (value) => (asked.value = value),
  });
  const added = reactive({ assignee: useQuery('people'), task: useQuery('tasks') });
  const showsClosed = computed(() => group.value === 'status' && filter.status === 'open');

  let shown: Issue[] = [];
  const load = useLoad(
    async () => {
      const closedSince = new Date(Date.now() - CLOSED_DAYS * 86_400_000).toISOString();
      const recent = showsClosed.value && { state: undefined, closedSince };
      const all = { ...query.value, ...recent, order: undefined, limit: LIMITS.kanbanCards };
      const { items, next } = await answer(api.GET('/issues', { params: { query: all } }));
      return { items: (shown = keeping(shown, items)), isCut: !!next };
    },
    () => JSON.stringify(query.value),
    showsClosed,
  );
  onIssueChange(load.reload);

  const addedIds = computed(() => {
    const by = group.value;
    return by === 'assignee' || by === 'task' ? added[by].split(',').filter(Boolean) : [];
  });
  const empty = useLoad(
    async () => {
      const by = group.value;
      const named = (await Promise.all(addedIds.value.map((id) => nameColumn(by, id)))).flat();
      if (by !== 'task' || !filter.task) return { by, named };
      const query = { parentId: filter.task, permission: 'issue.add' } as const;
      const { items } = await answer(api.GET('/issue-tasks', { params: { query } }));
      return { by, named: [...named, ...items] };
    },
    () => [group.value, filter.task, addedIds.value].join(),
  );

  // A column stays when its last card leaves, so that the card can go back.
  const seen = shallowReactive(new Map<string, Api['Named']>());
  watch([group, () => JSON.stringify(query.value)], () => seen.clear());

  const moving = shallowReactive(new Map<string, string>());
  const columns = computed(() => {
    const fixed = {
      status: settings.statuses.map(({ id, name }) => ({ id, name: shipped(name) })),
      severity: SEVERITY_OPTIONS.value.map(({ value, label }) => ({ id: value, name: label })),
      assignee: [NOBODY.value],
      task: task.value ? [task.value] : [],
    }[group.value];
    const others = [...seen.values(), ...(empty.data?.by === group.value ? empty.data.named : [])];
    return columnsOf(load.data?.items ?? [], group.value, fixed, others, moving);
  });

  /** The card changes its column at once, and goes back if that is refused. */
  async function move(issue: Issue, place: Place): Promise<void> {
    const grouping = GROUPINGS.value[group.value];
    const from = moving.get(issue.id);
    const edit = editFor(issue, group.value, place) ?? (from && grouping.edit(place.columnId));
    if (!edit) return;
    seen.set(grouping.of(issue).id, grouping.of(issue));
    moving.set(issue.id, place.columnId);
    try {
      await store.change([issue], edit);
      await load.reload();
    } finally {
      if (moving.get(issue.id) === place.columnId) moving.delete(issue.id);
    }
  }

  function addColumn(id: string): void {
    const by = group.value;
    if (by === 'assignee' || by === 'task')
      added[by] = [...new Set([...addedIds.value, id])].join();
  }

  return { group, load, columns, showsClosed, move, addColumn };
}
