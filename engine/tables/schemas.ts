import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { DATE_ORDERS, type Separator, SEPARATORS } from './choices.js';

const separator = z.enum(Object.keys(SEPARATORS) as Separator[]);

/** Each is worked out from the file unless it is given. */
export const TableOptions = z.object({
  encoding: z.string().min(1).max(40).optional().describe('Of a CSV file, such as windows-1250'),
  separator: separator.optional(),
  sheet: field.name.optional().describe('Of an xlsx file, by name'),
  headerRow: z.coerce.number().int().min(1).max(LIMITS.tableRows).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional().describe('Of day, month and year'),
});
export type TableOptions = z.output<typeof TableOptions>;

export const Reading = z.object({
  encoding: z.string().nullable().describe('Null for xlsx'),
  separator: separator.nullable(),
  sheet: z.string().nullable(),
  sheets: z.array(z.string()),
  headerRow: z.int(),
});
export type Reading = z.output<typeof Reading>;

export const CellFault = z
  .object({
    row: z.int().describe('As a spreadsheet counts them'),
    column: z.string().describe('Its header, or else its letter'),
    message: z.string(),
  })
  .meta({ id: 'CellFault' });
export type CellFault = z.output<typeof CellFault>;
