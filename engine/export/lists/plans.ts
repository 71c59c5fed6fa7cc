import type { z } from 'zod';
import { byId, groupBy } from '../../collections.js';
import type { CostsView } from '../../costs/schemas.js';
import type { TreeView } from '../../tasks/views.js';
import { amount, day, hours, type ListExport, number, text, time, word } from '../columns.js';

type Tree = z.output<typeof TreeView>;

export const OF_A_TASK = [
  text('Code', 'code'),
  text('Name', 'name'),
  word('Status', 'status'),
  day('Start', 'start'),
  day('End', 'end'),
];

const PLANNED = [
  number('Working days', 'duration'),
  number('Progress (%)', 'progress'),
  text('Start milestone', 'startIsMilestone'),
  text('End milestone', 'endIsMilestone'),
  text('At risk', 'atRisk'),
];

function outlineOf({ items, assignments, dependencies }: Tree) {
  const [tasks, levels] = [byId(items), new Map<string | null, number>()];
  const assigned = groupBy(assignments, ({ taskId, isEnabled }) => isEnabled && taskId);
  const links = groupBy(dependencies, ({ to }) => to);
  return items.map((task) => {
    const level = (levels.get(task.parentId) ?? -1) + 1;
    levels.set(task.id, level);
    const follows = (links.get(task.id) ?? []).flatMap(({ from, type, lag }) => {
      const earlier = tasks.get(from);
      return earlier ? `${earlier.code} ${type}${lag > 0 ? '+' : ''}${lag || ''}` : [];
    });
    const assignees = [...new Set(assigned.get(task.id)?.map(({ name }) => name))];
    return { ...task, level, follows, assignees };
  });
}

function assignmentsOf({ items, assignments }: Tree) {
  const assigned = groupBy(assignments, ({ taskId }) => taskId);
  return items.flatMap((task) => (assigned.get(task.id) ?? []).map((each) => ({ ...each, task })));
}

const figuresOf = (whose: string, path: string) => [
  amount(`${whose} budget`, `${path}.budget`),
  hours(`${whose} hours`, `${path}.minutes`),
  amount(`${whose} work cost`, `${path}.work`),
  amount(`${whose} additional costs`, `${path}.additional`),
  amount(`${whose} cost`, `${path}.cost`),
  amount(`${whose} left`, `${path}.left`),
];

export const PLANS = {
  tasks: {
    route: '/tasks',
    holder: 'task',
    columns: [
      text('Project', 'projectName'),
      ...OF_A_TASK,
      ...PLANNED,
      text('Tags', 'tags'),
      time('Closed', 'closedAt'),
    ],
  },
  projects: {
    route: '/projects',
    holder: 'task',
    columns: [
      ...OF_A_TASK,
      text('Definition', 'definition.name'),
      number('Version', 'definition.version'),
    ],
  },
  tree: {
    route: '/projects/:id/tasks',
    holder: 'task',
    rows: outlineOf,
    columns: [
      number('Level', 'level'),
      ...OF_A_TASK,
      ...PLANNED,
      number('Slack', 'slack'),
      text('Follows', 'follows'),
      text('Assignees', 'assignees'),
    ],
  },
  assignments: {
    route: '/projects/:id/tasks',
    rows: assignmentsOf,
    columns: [
      text('Code', 'task.code'),
      text('Task', 'task.name'),
      day('Start', 'task.start'),
      day('End', 'task.end'),
      text('Person', 'name'),
      text('Role', 'role'),
      text('Signs', 'signs'),
      text('Enabled', 'isEnabled'),
    ],
  },
  portfolio: {
    route: '/portfolio',
    holder: 'task',
    columns: [
      text('Code', 'code'),
      text('Name', 'name'),
      day('Planned end', 'forecast.planned'),
      number('Chance of it', 'forecast.chance'),
      day('50% by', 'forecast.p50'),
      day('80% by', 'forecast.p80'),
      day('95% by', 'forecast.p95'),
      text('Milestone', 'milestone.task.name'),
      day('Milestone’s day', 'milestone.day'),
      number('Milestone’s chance', 'milestone.chance'),
    ],
  },
  costs: {
    route: '/tasks/:id/costs',
    rows: ({ items, currency }: CostsView) => items.map((each) => ({ ...each, currency })),
    columns: [
      text('Code', 'code'),
      text('Task', 'name'),
      number('Level', 'depth'),
      text('Currency', 'currency'),
      ...figuresOf('Branch', 'total'),
      ...figuresOf('Own', 'own'),
    ],
  },
  'additional-costs': {
    route: '/tasks/:id/additional-costs',
    columns: [day('Day', 'day'), text('Description', 'description'), amount('Amount', 'amount')],
  },
  deletions: {
    route: '/deletions',
    columns: [
      text('Project', 'projectName'),
      text('Code', 'code'),
      text('Name', 'name'),
      number('Tasks', 'tasks'),
      text('Deleted by', 'person'),
      time('Deleted', 'at'),
      time('Kept until', 'purgedAt'),
    ],
  },
} satisfies Record<string, ListExport>;
