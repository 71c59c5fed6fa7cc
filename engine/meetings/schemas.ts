import { z } from 'zod';
import { occurrence } from '../agenda/schemas.js';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';

export const NewMeeting = z.strictObject({ eventId: field.id, occurrence: occurrence.optional() });

const Fields = z
  .strictObject({
    title: z.string().trim().min(1, 'Give a title').max(LIMITS.issueTitleCharacters),
    speakerId: field.id.nullable(),
    taskId: field.id.nullable().describe('In whose diary it shows'),
    minutes: field.markdown,
  })
  .partial();

export const NewPoint = Fields.required({ title: true });
export type NewPoint = z.output<typeof NewPoint>;

export const PointEdit = Fields.extend({
  position: z.int().min(0).optional().describe('From 0'),
  revision: z.int().optional().describe('The one that was read. If it has changed since, 409'),
});
export type PointEdit = z.output<typeof PointEdit>;

export const PointsIssue = z.strictObject({
  taskId: field.id.optional().describe('The point’s, unless given. With neither, it is a to-do'),
});

export const PointView = z
  .object({
    id: field.id,
    title: z.string(),
    speaker: field.Named.nullable(),
    task: field.Named.nullable().describe('Null too if the caller may not see it'),
    issue: z.object({ id: field.id, number: z.int() }).nullable().describe('Likewise'),
    hasIssue: z.boolean(),
    minutes: z.string().describe('Markdown'),
    revision: z.int(),
    canEdit: z.boolean(),
  })
  .meta({ id: 'MeetingPoint' });
export type PointView = z.output<typeof PointView>;

export const MeetingSummary = z
  .object({
    id: field.id,
    title: z.string(),
    place: z.string(),
    at: field.instant,
    day: z.string().nullable().describe('If it lasts all day'),
    isPrivate: z.boolean(),
  })
  .meta({ id: 'MeetingSummary' });

export const DiaryMeeting = MeetingSummary.extend({
  points: z.array(PointView).describe('Those about the task'),
  canOpen: z.boolean(),
}).meta({ id: 'DiaryMeeting' });

export const MeetingView = MeetingSummary.extend({
  eventId: field.id.nullable().describe('Null once the event is removed'),
  occurrence: z.string(),
  people: z.array(field.Named),
  guests: z.array(z.object({ name: z.string(), address: z.string() })),
  points: z.array(PointView),
  mailedAt: field.instant.nullable(),
  canRemove: z.boolean(),
}).meta({ id: 'Meeting' });

export const MinutesMail = z.strictObject({
  toGuests: z.boolean().default(false).describe('Also to the guests from outside'),
});

export const MinutesMailed = z.object({
  count: z.int(),
  leftOut: z.array(z.string()).describe('The names of those who get no mail'),
});
