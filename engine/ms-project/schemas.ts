import { z } from 'zod';
import * as field from '../fields.js';

export const PREVIEW_ROWS = 200;

export const ImportQuery = z.object({
  parentId: field.id
    .optional()
    .describe('The task to put the plan under. Without it, it is a project'),
  areaId: z
    .union([field.id, z.literal('none')])
    .optional()
    .describe('Of a new project. Unless given, one where the caller may start it'),
  name: field.name.optional().describe('The file’s own title unless given'),
  filename: z.string().max(255).optional().describe('Names a plan that has no title'),
});
export type ImportQuery = z.output<typeof ImportQuery>;

export const Imported = z
  .object({
    id: field.id.describe('Of the project or, under a task, of the task that holds the plan'),
    projectId: field.id,
    warnings: z.array(z.string()).describe('What couldn’t be carried'),
    tasks: z.int(),
    links: z.int(),
    assignments: z.int(),
    resources: z.array(z.object({ name: z.string(), match: field.Named.nullable() })),
    calendar: z
      .object({
        weekdays: z.array(z.int()),
        holidays: z.array(field.day),
        yearlyHolidays: z.array(z.string()),
      })
      .nullable()
      .describe('The company’s calendar with the file’s week and days off, if that is another'),
    outline: z
      .array(
        z.object({
          ...{ name: z.string(), level: z.int(), start: field.day, end: field.day },
          ...{ duration: z.int(), progress: field.percent, isMilestone: z.boolean() },
        }),
      )
      .describe(`The first ${PREVIEW_ROWS} tasks`),
  })
  .meta({ id: 'ImportedPlan' });

export const ExportQuery = z.object({ format: z.enum(['mpx', 'mspdi']).default('mspdi') });
export type Format = z.output<typeof ExportQuery>['format'];
