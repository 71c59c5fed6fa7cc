import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { isAddress } from '../mail/addresses.js';
import { PageQuery } from '../store/paging.js';
import { ANSWERS, EVENT_TYPES } from './model.js';
import { readStamp } from './time/wall.js';
import { ianaZone } from './time/zones.js';

const line = z.string().trim().max(LIMITS.eventLineCharacters);

export const timeZone = z.string().max(100).refine(ianaZone, 'Expected a zone such as Europe/Rome');

const inRange = (text: string) => text >= '1900' && text < '2200';
const moment = z
  .union([z.iso.date(), field.instant], { error: 'Expected a day, or an instant with its zone' })
  .refine(inRange, 'Expected a year from 1900 to 2199');

export const occurrence = z
  .string()
  .refine(
    (text) => /^[\d-]{10}T[\d:]{8}$/.test(text) && readStamp(text),
    'Expected the `occurrence` of an item of the agenda',
  )
  .describe('The start that its series gives it, on the wall clock of the event’s zone');

const scope = z.enum(['one', 'following', 'all']).default('all');

const Fields = z
  .strictObject({
    title: line.min(1, 'Give a title'),
    description: z.string().max(LIMITS.markdownCharacters),
    place: line,
    type: z.enum(EVENT_TYPES),
    start: moment.describe('An instant, or a day for an event that lasts all day'),
    end: moment.describe('An instant, or the day after the last'),
    timeZone: timeZone.describe('In which it repeats. The caller’s, unless given'),
    rule: z.string().max(500).nullable().describe('An RRULE, such as FREQ=WEEKLY;BYDAY=MO;COUNT=5'),
    isPrivate: z.boolean().describe('All who don’t take part see only that it is busy'),
    isUnavailable: z
      .boolean()
      .describe('Its time is taken off the capacity of those who take part'),
    reminderMinutes: z
      .int()
      .min(0)
      .max(LIMITS.reminderDays * 1440)
      .nullable(),
    attendeeIds: z.array(field.id).max(LIMITS.eventAttendees),
    guests: z
      .array(z.string().trim().toLowerCase().refine(isAddress, 'Expected a mail address'))
      .max(LIMITS.mailRecipients)
      .describe('Mail addresses of people from outside'),
  })
  .partial();

export const NewEvent = Fields.required({ title: true, start: true, end: true });
export type NewEvent = z.output<typeof NewEvent>;

export const Which = z.object({
  occurrence: occurrence.optional().describe('The first, unless given'),
  scope,
});
export type Which = z.output<typeof Which>;

export const EventEdit = Fields.extend(Which.shape).refine(
  ({ start, end }) => !start === !end,
  'Give start and end together',
);
export type EventEdit = z.output<typeof EventEdit>;

export const GivenAnswer = z.strictObject({ answer: z.enum(ANSWERS).exclude(['pending']) });

/** A `+` in a query that isn't escaped arrives as a space. */
const edge = z
  .string()
  .transform((text) => text.replace(' ', '+'))
  .pipe(moment);

export const PeriodQuery = z.object({
  from: edge,
  to: edge.describe('Not included'),
  timeZone: timeZone.optional().describe('In which whole days lie. The caller’s, unless given'),
  personId: field.id
    .optional()
    .describe('Whose agenda. The caller’s, unless one of these three is given'),
  taskId: field.id.optional().describe('That of the task’s workgroup'),
  unitId: field.id.optional().describe('That of a company or a department'),
});
export type PeriodQuery = z.output<typeof PeriodQuery>;

export const AgendaQuery = PeriodQuery.extend({
  limit: PageQuery.shape.limit.unwrap().default(1000),
  cursor: z
    .string()
    .regex(/^-?\d{1,14}_\d{1,9}$/, 'Expected the `next` of the page before')
    .optional(),
});
export type AgendaQuery = z.output<typeof AgendaQuery>;

const times = {
  allDay: z.boolean(),
  start: z.string().describe('An instant; a day if it lasts all day'),
  end: z.string().describe('An instant; or the day after its last'),
};

export const OccurrenceView = z
  .object({
    eventId: field.id.nullable().describe('Null if the caller sees only that it is busy'),
    occurrence: z.string().nullable(),
    title: z.string(),
    ...times,
    place: z.string(),
    type: z.enum(EVENT_TYPES).nullable(),
    isPrivate: z.boolean(),
    recurs: z.boolean(),
    canEdit: z.boolean(),
    answer: z.enum(ANSWERS).nullable().describe('The caller’s, if they are invited'),
    people: z.array(field.Named).describe('Those of the people asked for who take part'),
  })
  .meta({ id: 'Occurrence' });
export type OccurrenceView = z.output<typeof OccurrenceView>;

export const MarkView = z
  .object({
    kind: z.enum(['milestone', 'deadline']),
    title: z.string(),
    taskId: field.id,
    at: z.string().describe('A milestone’s day, or the instant of a step’s deadline'),
    atRisk: z.boolean(),
  })
  .meta({ id: 'AgendaMark' });
export type MarkView = z.output<typeof MarkView>;

const answer = z.enum(ANSWERS);
const Addressed = z.object({ name: z.string(), address: z.string() });

export const EventView = z
  .object({
    id: field.id,
    occurrence: z.string(),
    title: z.string(),
    description: z.string(),
    place: z.string(),
    ...times,
    timeZone: z.string(),
    type: z.enum(EVENT_TYPES),
    recurs: z.boolean(),
    rule: z.string().nullable(),
    ruleInWords: z.string().nullable(),
    isPrivate: z.boolean(),
    isUnavailable: z.boolean(),
    reminderMinutes: z.int().nullable(),
    owner: field.Named,
    organiser: Addressed.nullable().describe('Of an event that another program made'),
    calendar: z.string().nullable().describe('The name of the outside calendar that it is from'),
    attendees: z.array(field.Named.extend({ answer })),
    guests: z.array(Addressed.extend({ answer })),
    answer: answer.nullable(),
    canEdit: z.boolean(),
    takesPart: z.boolean(),
  })
  .meta({ id: 'Event' });

export const ImportQuery = z.object({
  filename: z.string().optional(),
  private: z.stringbool().optional().describe('Makes all its events private'),
});

export const Imported = z
  .object({
    created: z.int().describe('A series counts once'),
    updated: z.int(),
    unchanged: z.int(),
    removed: z.int().describe('Those that the file cancels'),
    warnings: z.array(z.string()),
  })
  .meta({ id: 'ImportedEvents' });

export const NewOutsideCalendar = z.strictObject({
  name: field.name,
  url: z
    .string()
    .trim()
    .max(2000)
    .transform((url) => url.replace(/^webcals?:/i, 'https:'))
    .refine(
      (url) => /^https?:/i.test(url) && URL.canParse(url),
      'Expected an address that begins with https:// or webcal://',
    ),
  isPrivate: z.boolean().default(true).describe('Others see its events only as busy'),
});

export const OutsideCalendarView = z
  .object({
    id: field.id,
    name: z.string(),
    host: z.string().describe('The rest of its address may be a secret, and is never given back'),
    isPrivate: z.boolean(),
    fetchedAt: field.instant,
    error: z.string().nullable().describe('Why the last attempt failed'),
    warnings: z.array(z.string()),
    events: z.int(),
  })
  .meta({ id: 'OutsideCalendar' });
