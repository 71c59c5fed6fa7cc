import { z } from 'zod';
import { timeZone } from '../agenda/schemas.js';
import { FORMATS } from './formats.js';
import { EXPORTS, type ExportName } from './lists/index.js';

export const ExportParams = z.object({
  list: z.enum(Object.keys(EXPORTS) as [ExportName, ...ExportName[]]),
});

/** All else goes to the list's own route. */
export const ExportQuery = z.looseObject({
  format: z.enum(FORMATS).default('xlsx'),
  timeZone: timeZone.optional().describe('Of the times in it. Unless given, the company’s'),
  language: z
    .string()
    .max(20)
    .optional()
    .describe('Of its headers and fixed words. English unless given'),
  id: z.string().optional().describe('Where the list’s own address has one'),
});
