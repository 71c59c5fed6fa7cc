import { z } from 'zod';
import * as field from '../fields.js';
import { PageQuery } from '../store/paging.js';

export const password = z.string().min(8, 'Use at least 8 characters').max(1000);

const kind = z.enum(['person', 'company']);

export const NewPerson = z.strictObject({
  name: field.name,
  login: z
    .string()
    .trim()
    .regex(/^[\p{L}\p{N}_.@+-]{1,100}$/u, 'Use up to 100 letters, digits and . _ @ + -')
    .nullish(),
  password: password.nullish(),
  email: z.email({ pattern: z.regexes.unicodeEmail }).max(254).nullish(),
  roles: z.array(field.name).max(50).optional().describe('Names of global roles'),
  isAdmin: z.boolean().optional(),
  kind: kind.optional(),
  hourlyCost: field.money.nullish().describe('Copied to new assignments'),
  managerId: field.id.nullish().describe('Whom `starter-manager` means when they start a project'),
});
export type NewPerson = z.output<typeof NewPerson>;

export const PersonEdit = NewPerson.partial();
export type PersonEdit = z.output<typeof PersonEdit>;

export const PeopleQuery = PageQuery.extend({ q: z.string().max(200).optional() });

export const PersonView = z
  .object({
    id: field.id,
    name: z.string(),
    kind,
    isSample: z.boolean(),
    hourlyCost: z.number().nullable().optional(),
    login: z.string().nullable().optional(),
    email: z.string().nullable().optional(),
    managerId: field.id.nullable().optional(),
    managerName: z.string().nullable().optional(),
    isAdmin: z.boolean().optional(),
    roles: z.array(z.string()).optional(),
  })
  .meta({ id: 'Person', description: 'Only administrators get more than the name.' });
export type PersonView = z.input<typeof PersonView>;
