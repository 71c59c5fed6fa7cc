import type { z } from 'zod';
import type { LoadView, PlanView } from '../../load/schemas.js';
import type { Timesheet } from '../../time/schemas.js';
import { OUT_OF_PERIOD_WORDS } from '../../worklogs/period.js';
import type { Totals, WorklogView } from '../../worklogs/schemas.js';
import { amount, day, hours, type ListExport, number, optional, text } from '../columns.js';

const WORKED_ON = [
  text('Project', 'task.project'),
  text('Code', 'task.code'),
  text('Task', 'task.name'),
];

/** Grids become a row for each cell, which is what a pivot table takes. */
export const TIME = {
  worklogs: {
    route: '/worklogs',
    rows: ({ items }: { items: WorklogView[] }) =>
      items.map((work) => ({
        ...work,
        outOfPeriod: work.outOfPeriod && OUT_OF_PERIOD_WORDS[work.outOfPeriod],
      })),
    columns: [
      day('Day', 'day'),
      text('Person', 'person'),
      ...WORKED_ON,
      text('Class', 'class.name'),
      text('Note', 'note'),
      text('Out of period', 'outOfPeriod'),
      number('Minutes', 'minutes'),
      hours('Hours', 'minutes'),
      optional(amount('Hourly cost', 'hourlyCost')),
      optional(amount('Cost', 'cost')),
    ],
  },
  'work-totals': {
    route: '/worklogs/totals',
    rows: ({ total, groups }: z.output<typeof Totals>) =>
      groups.length
        ? groups.map(({ keys: [first, second], ...sum }) => ({ ...sum, first, second }))
        : [total],
    columns: [
      optional(text('Group', 'first.name')),
      optional(text('Subgroup', 'second.name')),
      number('Worklogs', 'count'),
      number('Minutes', 'minutes'),
      hours('Hours', 'minutes'),
      optional(amount('Cost', 'cost')),
    ],
  },
  timesheet: {
    route: '/timesheet',
    rows: ({ person, days, rows }: z.output<typeof Timesheet>) =>
      days.flatMap(({ day }, at) =>
        rows.flatMap(({ task, cells }) =>
          cells[at]?.minutes ? { ...cells[at], day, person, task } : [],
        ),
      ),
    columns: [
      day('Day', 'day'),
      text('Person', 'person.name'),
      ...WORKED_ON,
      hours('Hours', 'minutes'),
      text('Notes', 'notes'),
    ],
  },
  'missing-time': {
    route: '/missing-time',
    columns: [
      text('Person', 'name'),
      hours('Expected hours', 'expected'),
      hours('Logged hours', 'logged'),
      hours('Missing hours', 'missing'),
    ],
  },
  load: {
    route: '/load',
    rows: ({ days, items }: z.output<typeof LoadView>) =>
      items.flatMap(({ name, capacity, minutes }) =>
        days.map(({ day }, at) => ({ name, day, capacity: capacity[at], minutes: minutes[at] })),
      ),
    columns: [
      text('Person', 'name'),
      day('Day', 'day'),
      hours('Available hours', 'capacity'),
      hours('Hours of load', 'minutes'),
    ],
  },
  'planned-hours': {
    route: '/planned-hours',
    rows: ({ days, items }: z.output<typeof PlanView>) =>
      items.flatMap((row) =>
        days.map(({ day }, at) => ({ ...row, day, minutes: row.minutes[at] })),
      ),
    columns: [
      text('Code', 'task.code'),
      text('Task', 'task.name'),
      text('Person', 'person.name'),
      text('Role', 'role'),
      day('Day', 'day'),
      hours('Planned hours', 'minutes'),
    ],
  },
} satisfies Record<string, ListExport>;
