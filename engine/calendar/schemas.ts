import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';

const distinct = <T extends string | number>(values: T[]) => [...new Set(values)].sort();

// 2000 was a leap year.
const monthDay = z
  .string()
  .refine((text) => field.day.safeParse(`2000-${text}`).success, 'Expected a day as MM-DD');

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

const currency = z
  .string()
  .refine((code) => CURRENCIES.has(code), 'Expected a currency’s code, such as EUR')
  .nullable()
  .describe('Of all amounts, as its ISO 4217 code. Changing it converts nothing');

export const CalendarEdit = z.strictObject({
  weekdays: z
    .array(z.int().min(1).max(7))
    .min(1, 'Keep at least one working day')
    .overwrite(distinct)
    .describe('Working weekdays; 1 is Monday'),
  holidays: z.array(field.day).max(LIMITS.holidays).overwrite(distinct),
  yearlyHolidays: z.array(monthDay).max(LIMITS.yearlyHolidays).overwrite(distinct),
});

export const CalendarView = z
  .object({
    ...CalendarEdit.shape,
    timeZone: z.string(),
    today: field.day,
    hoursPerDay: z.number().describe('What a day of effort stands for'),
    currency: z.string().nullable(),
  })
  .meta({ id: 'Calendar' });

export const ReplanningView = z
  .object({
    open: z.int().describe('Open projects'),
    behind: z.int().describe('Those yet to be re-planned by the present calendar'),
    problems: z.array(field.Named.extend({ detail: z.string() })).describe('Those that can’t be'),
  })
  .meta({ id: 'Replanning' });

export const PlanningSettings = z
  .strictObject({
    hoursPerDay: z.number().min(1).max(24),
    currency,
    riskPercent: z.int().min(0).max(100).describe('A milestone with less of a chance is at risk'),
    uniqueCodes: z.boolean().describe('A new or changed code must be unlike any other'),
    codesFromType: z.boolean().describe('A task with a type gets its code from the type’s prefix'),
  })
  .meta({ id: 'PlanningSettings' });
