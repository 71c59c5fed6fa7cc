import { z } from 'zod';
import { toOrdinal } from '../calendar/days.js';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { PageQuery } from '../store/paging.js';
import { dayMinutes, WorklogEdit } from '../worklogs/schemas.js';

export const WorkTask = z
  .object({ id: field.id, code: z.string(), name: z.string(), project: z.string().nullable() })
  .meta({ id: 'WorkTask' });
export type WorkTask = z.output<typeof WorkTask>;

export const NameQuery = z.object({
  q: z.string().max(200).default('').describe('Part of a name'),
});

export const WeekQuery = z.object({
  week: field.day.optional().describe('Any day of it; this week unless given'),
  personId: field.id.optional().describe('The caller unless given'),
});
export type WeekQuery = z.output<typeof WeekQuery>;

const WorkDay = z.object({
  day: field.day,
  expected: z.int().describe('Minutes'),
  logged: z.int(),
  off: z.enum(['calendar', 'absence']).nullable().describe('Why it is no working day of theirs'),
});
export type WorkDay = z.output<typeof WorkDay>;

const Cell = z.object({
  minutes: z.int(),
  notes: z.array(z.string()),
  isOutOfPeriod: z.boolean(),
  isUnattended: z.boolean(),
});

export const Timesheet = z
  .object({
    person: field.Named,
    week: field.day.describe('Its Monday'),
    isLocked: z.boolean(),
    hasOthers: z.boolean().describe('The caller may open other people’s too'),
    days: z.array(WorkDay),
    rows: z.array(
      z.object({
        task: WorkTask.nullable().describe('Null for all those that the caller may not see'),
        canLog: z.boolean(),
        cells: z.array(Cell),
      }),
    ),
  })
  .meta({ id: 'Timesheet' });

export const CellEdit = z.strictObject({ taskId: field.id, day: field.day, minutes: dayMinutes });

export const AgendaItem = z
  .object({
    kind: z.enum(['deadline', 'milestone', 'absence']),
    day: field.day,
    at: field.instant.nullable(),
    title: z.string(),
    taskId: field.id.nullable(),
    project: z.string().nullable(),
  })
  .meta({ id: 'WeekAgendaItem' });
export type AgendaItem = z.output<typeof AgendaItem>;

export const MissingQuery = PageQuery.extend({
  from: field.day,
  to: field.day,
  personId: field.id.optional().describe('A person, or a department with all its people'),
})
  .refine(({ from, to }) => from <= to, 'The period ends before it starts')
  .refine(
    ({ from, to }) => !(toOrdinal(to) - toOrdinal(from) >= LIMITS.missingTimeDays),
    `The period can have ${LIMITS.missingTimeDays} days at most`,
  );

export const MissingTime = z
  .object({
    ...field.Named.shape,
    expected: z.int(),
    logged: z.int(),
    missing: z.int().describe('What each day lacks, added up'),
    days: z.array(WorkDay),
  })
  .meta({ id: 'MissingTime' });

export const NewCounter = z.strictObject({ taskId: field.id, note: field.comment.default('') });

export const CounterStop = WorklogEdit;

export const CounterView = z
  .object({
    id: field.id,
    task: WorkTask.nullable(),
    note: z.string(),
    day: field.day,
    startedAt: field.instant,
    stopsAt: field.instant,
    seconds: z.int().describe('Counted so far'),
    problem: z.string().nullable().describe('Why it has stopped without being logged'),
  })
  .meta({ id: 'Counter' });

export const Suggestion = z
  .object({
    key: z.string(),
    day: field.day,
    task: WorkTask.nullable(),
    issueId: field.id.optional(),
    note: z.string(),
    minutes: z.int().nullable().describe('A guess'),
    isLogged: z.boolean(),
  })
  .meta({ id: 'WorkSuggestion' });
export type Suggestion = z.output<typeof Suggestion>;

export const CommitFilter = z.object({
  from: field.day.optional(),
  to: field.day.optional(),
  author: z.string().max(500).optional().describe('One of `authors`; else the caller, if found'),
});
export type CommitFilter = z.output<typeof CommitFilter>;

export const FeedRequest = z.strictObject({
  url: z.string().trim().max(2000),
  ...CommitFilter.shape,
});

export const CommitSuggestions = z
  .object({
    format: z.enum(['git', 'svn', 'atom']),
    authors: z.array(z.string()),
    author: z.string().nullable().describe('Null if the caller has to choose'),
    count: z.int().describe('Of the author’s entries, on any day'),
    items: z.array(Suggestion),
  })
  .meta({ id: 'CommitSuggestions' });
