/** The fields that many schemas share. */
import { z } from 'zod';
import { FIRST_DAY, LAST_DAY } from './calendar/days.js';
import { LIMITS } from './limits.js';

export const id = z.guid({ error: 'Expected an id' }).toLowerCase();

export const name = z.string().trim().min(1, 'Give a name').max(LIMITS.nameCharacters);

export const comment = z.string().trim().max(LIMITS.commentCharacters);

export const markdown = z.string().max(LIMITS.markdownCharacters).describe('Markdown');

export const percent = z.int().min(0).max(100);

export const minutes = z
  .int()
  .min(0)
  .max(LIMITS.effortHours * 60);

export const money = z.number().min(0).max(1e9);

export const decimal = z
  .string()
  .regex(/^\d{1,12}(\.\d\d?)?$/, 'Expected an amount such as "1200.50"')
  .describe('An exact amount, such as "1200.50"');

export const day = z.iso
  .date({ error: 'Expected a day as YYYY-MM-DD', abort: true })
  .refine((value) => value >= FIRST_DAY && value <= LAST_DAY, {
    error: `Expected a day from ${FIRST_DAY} to ${LAST_DAY}`,
  });

export const instant = z.iso.datetime({ offset: true });

export const duration = z.int().min(1).max(LIMITS.durationDays).describe('Working days');

export const variables = z.record(z.string().min(1).max(LIMITS.nameCharacters), z.unknown());

export const startingArea = id
  .nullish()
  .describe('Of a new project; null for none. Unless given, one where the caller may start it');

export const Named = z.object({ id, name: z.string() }).meta({ id: 'Named' });
export type Named = z.output<typeof Named>;

export const Done = z.object({});

export const ById = z.object({ id });
