/** How a kanban sorts its cards into columns, and what moving one changes. */
import { computed } from 'vue';
import type { Severity } from '../../../engine/issues/severities';
import type { Api } from '../../api/types';
import type { Issue, IssueEdit } from '../../issues/words';
import { t } from '../../locales/i18n';
import { shipped } from '../../locales/said';

export interface Column {
  id: string;
  name: string;
  cards: Issue[];
}

interface Grouping {
  label: string;
  of(issue: Issue): Api['Named'];
  edit(columnId: string): IssueEdit;
  needs: 'work' | 'edit';
}

export const NOBODY = computed(() => ({ id: 'none', name: t('common.nobody') }));

export const GROUPINGS = computed(
  () =>
    ({
      status: {
        label: t('common.status'),
        of: ({ statusId, status }) => ({ id: statusId, name: shipped(status) }),
        edit: (statusId) => ({ statusId }),
        needs: 'work',
      },
      severity: {
        label: t('common.severity'),
        of: ({ severity }) => ({ id: severity, name: severity }),
        edit: (severity) => ({ severity: severity as Severity }),
        needs: 'edit',
      },
      assignee: {
        label: t('common.assignee'),
        of: ({ assignee }) => assignee ?? NOBODY.value,
        edit: (id) => ({ assigneeId: id === NOBODY.value.id ? null : id }),
        needs: 'work',
      },
      task: {
        label: t('common.task'),
        of: ({ task }) => task ?? { id: NOBODY.value.id, name: t('kanban.toDos') },
        edit: (taskId) => ({ taskId }),
        needs: 'edit',
      },
    }) satisfies Record<string, Grouping>,
);
export type Group = keyof typeof GROUPINGS.value;

/** Where a card is let go: in a column, and perhaps beside another card. */
export interface Place {
  columnId: string;
  beside?: Issue;
  isAfter?: boolean;
}

/** The `fixed` columns, and after them those that only the cards name, by name. */
export function columnsOf(
  issues: Issue[],
  group: Group,
  fixed: Api['Named'][],
  others: Api['Named'][],
  /** Cards that are on their way to a column. */
  moving: ReadonlyMap<string, string>,
): Column[] {
  const { of } = GROUPINGS.value[group];
  const columns = new Map<string, Column>();
  const named = [...new Map([...others, ...issues.map(of)].map((it) => [it.id, it])).values()];
  named.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  for (const { id, name } of [...fixed, ...named]) {
    if (!columns.has(id)) columns.set(id, { id, name, cards: [] });
  }
  for (const issue of issues) columns.get(moving.get(issue.id) ?? of(issue).id)?.cards.push(issue);
  return [...columns.values()];
}

/** Cards stand by severity first, so only one of the same severity gives a card its place. */
export function editFor(issue: Issue, group: Group, place: Place): IssueEdit | undefined {
  const { columnId, beside, isAfter } = place;
  const { of, edit } = GROUPINGS.value[group];
  const change: IssueEdit = of(issue).id === columnId ? {} : edit(columnId);
  const isPeer = beside && (group === 'severity' || beside.severity === issue.severity);
  if (isPeer && beside.id !== issue.id && issue.can.edit) {
    change[isAfter ? 'afterId' : 'beforeId'] = beside.id;
  }
  return Object.keys(change).length ? change : undefined;
}
