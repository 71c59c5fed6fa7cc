import { z } from 'zod';
import * as field from '../../fields.js';
import { CellFault, Reading, TableOptions } from '../../tables/schemas.js';
import { severity } from '../schemas.js';
import { IMPORT_FIELDS, type ImportField } from './fields.js';

const importField = z.enum(Object.keys(IMPORT_FIELDS) as ImportField[]);

const isMapping = (fields: string[]) => {
  const single = fields.filter((name) => name && name !== 'tags');
  const areKnown = single.every((name) => Object.hasOwn(IMPORT_FIELDS, name));
  return areKnown && new Set(single).size === single.length;
};

const replacements = z
  .string()
  .optional()
  .describe('What words of the file stand for, a line for each: `Waiting=Open`');

export const ImportOptions = TableOptions.extend({
  columns: z
    .string()
    .refine(
      (list) => isMapping(list.split(',')),
      `Expected some of ${importField.options.join(', ')}. Only tags may come twice`,
    )
    .optional()
    .describe('A field for each column, or nothing to leave it out: `title,,due`'),
  statuses: replacements,
  severities: replacements,
});
export type ImportOptions = z.output<typeof ImportOptions>;

export const Imported = z.object({ created: z.int(), warnings: z.array(z.string()) });

export const ImportPreview = Reading.extend({
  source: z.string().nullable().describe('The program whose headers it has'),
  columns: z.array(
    z.object({ header: z.string(), example: z.string(), field: importField.nullable() }),
  ),
  count: z.int().describe('Of issues'),
  issues: z
    .array(
      z.object({
        ...{ row: z.int(), title: z.string(), status: z.string(), severity },
        ...{ type: z.string().nullable(), assignee: z.string().nullable() },
        ...{ due: field.day.nullable(), estimateMinutes: z.int().nullable() },
        tags: z.array(z.string()),
      }),
    )
    .describe('The first twenty'),
  unknown: z
    .object({ statuses: z.array(z.string()), severities: z.array(z.string()) })
    .describe('The words that need a replacement, or have one'),
  faults: z.array(CellFault).describe('The first hundred'),
  faultCount: z.int(),
  warnings: z.array(z.string()),
}).meta({ id: 'IssueImportPreview' });
