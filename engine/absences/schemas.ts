import { z } from 'zod';
import * as field from '../fields.js';
import { pageOf, PageQuery } from '../store/paging.js';

export const NewAbsence = z.strictObject({
  firstDay: field.day,
  lastDay: field.day,
  deputyId: field.id.nullable().optional().describe('Who gets the person’s steps meanwhile'),
  note: field.comment.optional().describe('The deputy reads it too'),
});
export type NewAbsence = z.output<typeof NewAbsence>;

export const AbsenceEdit = NewAbsence.partial();

/** A row of `absences`. Both days belong to it, and one person's never overlap. */
export type Absence = Required<NewAbsence> & { id: string; personId: string };

const shared = { id: field.id, firstDay: field.day, lastDay: field.day, note: z.string() };

export const AbsenceView = z
  .object({
    ...shared,
    deputy: field.Named.nullable(),
    hindrance: z
      .enum(['away', 'cannot_sign_in'])
      .nullable()
      .describe('What keeps the deputy from standing in, on some or all of the days'),
  })
  .meta({ id: 'Absence' });
export type AbsenceView = z.input<typeof AbsenceView>;

export const AbsencesQuery = PageQuery.extend({
  past: z.stringbool().optional().describe('Those that are over instead, the latest first'),
});

export const Absences = pageOf(AbsenceView).extend({
  canEdit: z.boolean().describe('Without it, `items` and `standsInFor` are empty'),
  away: z
    .object({ until: field.day, deputy: field.Named.nullable() })
    .nullable()
    .describe('Today’s absence, with the deputy if they can stand in'),
  standsInFor: z
    .array(z.object({ ...shared, person: field.Named }))
    .describe(
      'Present and coming absences that name the person as deputy, who alone gets the notes',
    ),
});
