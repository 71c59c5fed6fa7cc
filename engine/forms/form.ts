import { z } from 'zod';

export const FormView = z
  .looseObject({ components: z.array(z.looseObject({})) })
  .describe('A form-js schema')
  .meta({ id: 'Form' });
export type Form = z.output<typeof FormView>;

/** The variables that a form supplies. */
export const fieldsOf = (form: Form | undefined): string[] =>
  form?.components.flatMap(({ key }) => (typeof key === 'string' ? key : [])) ?? [];
