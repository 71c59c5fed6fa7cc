import { z } from 'zod';
import * as field from '../fields.js';
import { whereOf } from '../filters/schemas.js';
import { LIMITS } from '../limits.js';
import { PageQuery } from '../store/paging.js';
import { GROUPINGS } from './groupings.js';

export const dayMinutes = z
  .int()
  .min(0)
  .max(24 * 60, 'A day has 24 hours');
const minutes = dayMinutes.min(1, 'Log at least a minute');
const classId = field.id.nullish().describe('One of /worklog-classes');
const TOO_MANY = `At most ${LIMITS.worklogsPerChange} worklogs at a time`;

export const NewWorklog = z.strictObject({
  day: field.day,
  minutes,
  note: field.comment.default(''),
  issueId: field.id
    .optional()
    .describe('An issue of the task, or one’s own to-do. Its time remaining goes down'),
  classId,
});

export const NewWorklogs = z.strictObject({
  items: z
    .array(
      NewWorklog.extend({
        taskId: field.id,
        source: field.name.optional().describe('The `key` of the suggestion that it comes from'),
      }),
    )
    .min(1)
    .max(LIMITS.worklogsPerChange, TOO_MANY),
});
export type NewWork = z.output<typeof NewWorklogs>['items'][number];

export const WorklogEdit = z
  .strictObject({ taskId: field.id, day: field.day, minutes, note: field.comment, classId })
  .partial();

export const WorklogChanges = WorklogEdit.pick({ taskId: true, day: true, classId: true })
  .extend({
    ids: z.array(field.id).min(1).max(LIMITS.worklogsPerChange, TOO_MANY),
    shiftDays: z.int().min(-3660).max(3660).optional().describe('Calendar days, instead of `day`'),
  })
  .refine(({ day, shiftDays }) => !day || !shiftDays, 'Give `day` or `shiftDays`, not both');

const cost = z
  .string()
  .nullish()
  .describe('Exact, such as "1200.50". Only with the permission to see costs');

export const WorklogView = z
  .object({
    id: field.id,
    personId: field.id,
    person: z.string(),
    day: field.day,
    minutes: z.int(),
    note: z.string(),
    task: field.Named.extend({ code: z.string(), project: z.string().nullable() })
      .nullable()
      .describe('Null if the caller may not see it'),
    issueId: field.id.nullable(),
    class: field.Named.nullable(),
    outOfPeriod: z.enum(['before', 'after', 'closed']).nullable(),
    isUnattended: z.boolean().describe('From a counter that stopped by itself'),
    isLocked: z.boolean().describe('Its week is submitted or approved, or its class is final'),
    canEdit: z.boolean(),
    canClassify: z.boolean(),
    hourlyCost: cost,
    cost,
  })
  .meta({ id: 'Worklog' });
export type WorklogView = z.output<typeof WorklogView>;

export const WorkFilter = z.object({
  from: field.day.optional(),
  to: field.day.optional(),
  personId: field.id.optional().describe('A person, or a department with all its people'),
  taskId: field.id.optional().describe('With all the tasks under it'),
  issueId: field.id.optional(),
  classId: z.union([field.id, z.literal('none')]).optional(),
  outOfPeriod: z.stringbool().optional(),
  q: z.string().max(200).optional().describe('Part of a note'),
  where: whereOf('worklogs'),
});
export type WorkFilter = z.output<typeof WorkFilter>;

export const WorklogsQuery = WorkFilter.extend(PageQuery.shape);

const Grouping = z.enum(GROUPINGS);

export const TotalsQuery = WorkFilter.extend({
  groupBy: Grouping.optional(),
  thenBy: Grouping.optional(),
});
export type TotalsQuery = z.output<typeof TotalsQuery>;

const Sum = z.object({
  count: z.int(),
  minutes: z.number(),
  cost,
  uncostedMinutes: z
    .number()
    .describe('What `cost` leaves out: work with no hourly cost, or none that the caller may see'),
});
export type Sum = z.output<typeof Sum>;

export const Totals = z
  .object({
    total: Sum,
    groups: z.array(
      Sum.extend({
        keys: z
          .array(z.object({ id: z.string().nullable(), name: z.string() }))
          .describe('One for each grouping. That of a day, week or month is its first day'),
      }),
    ),
  })
  .meta({ id: 'WorkTotals' });

export const NewWorklogClass = z.strictObject({
  name: field.name,
  isFinal: z.boolean().describe('Its worklogs can’t be changed, and only managers give or take it'),
});

export const WorklogClass = z
  .object({ id: field.id, ...NewWorklogClass.shape })
  .meta({ id: 'WorklogClass' });
export type WorklogClass = z.output<typeof WorklogClass>;
