import { z } from 'zod';
import * as field from '../fields.js';
import { FormView } from '../forms/form.js';
import { LIMITS } from '../limits.js';
import { AnswerView } from '../steps/schemas.js';

const subject = z.enum(['task', 'resource']);

const editable = {
  name: field.name,
  condition: z.string().trim().max(LIMITS.conditionCharacters).describe('FEEL. Empty for always'),
  form: FormView,
  isOn: z.boolean(),
  isRestricted: z.boolean().describe('Only for those who change the task or manage the resource'),
};

export const NewCustomForm = z
  .strictObject({ subject, ...editable })
  .partial({ condition: true, isOn: true, isRestricted: true });

export const CustomFormEdit = z
  .strictObject({ ...editable, revision: z.int().describe('As it was read') })
  .partial();

export const RemovalQuery = z.object({
  withAnswers: z.stringbool().optional().describe('Needed once it has been filled in'),
});

export const CustomFormView = z
  .object({
    id: field.id,
    subject,
    ...editable,
    revision: z.int(),
    filled: z.int().describe('On how many tasks or resources'),
  })
  .meta({ id: 'CustomForm' });

export const SavedCustomForm = CustomFormView.extend({ warnings: z.array(z.string()) });

export const ByForm = z.object({ id: field.id, formId: field.id });

export const Filling = z.strictObject({
  values: field.variables.describe('Those that are to change'),
  seen: field.variables
    .optional()
    .describe('The values as they were read. With it, nobody’s later answer is overwritten'),
});

export const FilledForm = z
  .object({
    id: field.id.describe('The form’s'),
    name: z.string(),
    applies: z.boolean().describe('If not, it is listed for the answers that it has'),
    canEdit: z.boolean(),
    form: FormView,
    values: field.variables,
    answers: z.array(AnswerView),
    earlier: z.array(AnswerView).describe('To what the form no longer asks, or no longer takes'),
    savedBy: z.string().nullable(),
    savedAt: field.instant.nullable(),
  })
  .meta({ id: 'FilledForm' });
