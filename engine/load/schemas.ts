import { z } from 'zod';
import { Terms } from '../assignments/schemas.js';
import { toOrdinal } from '../calendar/days.js';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { PageQuery } from '../store/paging.js';
import type { Period } from './rule.js';

export const SOURCES = ['planned', 'assignments', 'issues'] as const;
export type Source = (typeof SOURCES)[number];

const period = { from: field.day, to: field.day };

const isPeriod = ({ from, to }: Period) =>
  from <= to && toOrdinal(to) - toOrdinal(from) < LIMITS.loadDays;
const NO_PERIOD = {
  path: ['to'],
  error: `Expected a period of 1 to ${LIMITS.loadDays} days`,
  when: ({ issues }: z.core.ParsePayload) => !issues.length,
};

const counts = (what: string) => z.stringbool().default(true).describe(`Whether ${what} count`);
const sources = {
  planned: counts('planned hours'),
  assignments: counts('the estimates of assignments'),
  issues: counts('the estimates of issues'),
};

export const BreakdownQuery = z.object({ ...period, ...sources }).refine(isPeriod, NO_PERIOD);
export type BreakdownQuery = z.output<typeof BreakdownQuery>;

export const LoadQuery = PageQuery.extend({
  ...period,
  ...sources,
  personIds: z
    .string()
    .transform((text) => text.split(','))
    .pipe(z.array(field.id))
    .optional()
    .describe('Only these, with commas between'),
  taskId: field.id.optional().describe('Only those who are assigned to this task or under it'),
  unitId: field.id.optional().describe('Only the people of this company or department'),
  q: z.string().max(LIMITS.nameCharacters).optional().describe('Part of a name'),
}).refine(isPeriod, NO_PERIOD);
export type LoadQuery = z.output<typeof LoadQuery>;

const days = z.array(z.object({ day: field.day, isWorking: z.boolean() }));
const perDay = (what: string) => z.array(z.int()).describe(`${what}, for each of the days`);

const PersonLoad = field.Named.extend({
  capacity: perDay('The minutes that they can work'),
  minutes: perDay('Their load'),
}).meta({ id: 'PersonLoad' });

export const LoadView = z
  .object({ days, items: z.array(PersonLoad), next: z.string().nullable() })
  .meta({ id: 'Load' });

const TaskName = field.Named.extend({ code: z.string() });
const Priorities = Terms.pick({ priority: true, priorityChanges: true });

export const LoadPart = z
  .object({
    source: z
      .enum([...SOURCES, 'hidden'])
      .describe('All that the caller may not read is one `hidden` part'),
    task: TaskName.nullable(),
    issue: field.Named.nullable(),
    assignment: Priorities.extend({ id: field.id }).nullable(),
    minutes: perDay('Its minutes'),
  })
  .meta({ id: 'LoadPart' });
export type LoadPart = z.output<typeof LoadPart>;

export const Breakdown = PersonLoad.extend({ days, parts: z.array(LoadPart) }).meta({
  id: 'LoadBreakdown',
});

export const PlanQuery = PageQuery.extend({
  ...period,
  taskId: field.id.optional().describe('The assignments of this task and those under it'),
  personId: field.id.optional().describe('This person’s'),
})
  .refine(isPeriod, NO_PERIOD)
  .refine(({ taskId, personId }) => taskId || personId, 'Give a taskId or a personId');
export type PlanQuery = z.output<typeof PlanQuery>;

export const PlanRow = Priorities.extend({
  id: field.id.describe('The assignment’s'),
  task: TaskName.extend({ projectId: field.id, start: field.day, end: field.day }),
  person: field.Named,
  role: z.string(),
  estimateMinutes: z.int().nullable().describe('Its own, or its share of the task’s'),
  plannedMinutes: z.int().describe('On all days, also outside the period'),
  minutes: perDay('The planned minutes'),
  canEdit: z.boolean(),
})
  .strip()
  .meta({ id: 'PlanRow' });

export const PlanView = z.object({ days, items: z.array(PlanRow), next: z.string().nullable() });

export const PlanEdit = z.strictObject({
  cells: z
    .array(
      z.strictObject({
        assignmentId: field.id,
        day: field.day,
        minutes: z
          .int()
          .min(0)
          .max(24 * 60, 'A day has 24 hours')
          .describe('Zero clears the day'),
      }),
    )
    .min(1)
    .max(LIMITS.plannedCells),
});
export type PlanEdit = z.output<typeof PlanEdit>;
