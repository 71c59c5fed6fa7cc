import { z } from 'zod';
import * as field from '../fields.js';
import { whereOf } from '../filters/schemas.js';
import { LIMITS } from '../limits.js';
import { PageQuery, pageOf } from '../store/paging.js';
import { Details } from '../tasks/schemas.js';

export const password = z.string().min(8, 'Use at least 8 characters').max(1000);

export const Kind = z.enum(['person', 'company', 'department']);
export type Kind = z.output<typeof Kind>;

const email = z.email({ pattern: z.regexes.unicodeEmail }).max(254);
const line = z.string().trim().max(LIMITS.nameCharacters);

const phone = line.regex(/^\P{Cc}*\d\P{Cc}*$/u, 'Expected a phone number, on one line');

const web = z
  .string()
  .trim()
  .max(2000)
  .overwrite((text) => (/^[a-z][\w+-]*:(?!\d)/i.test(text) ? text : `https://${text}`))
  .refine((text) => /^https?:\/\/[^\s\p{Cc}]+$/iu.test(text) && URL.canParse(text), {
    error: 'Expected a web address, such as https://example.com',
  });

export const Contact = z.strictObject({
  label: field.name.describe('Such as Office or Home'),
  email: email.optional(),
  phone: phone.optional(),
  mobile: phone.optional(),
  fax: phone.optional(),
  address: z.string().trim().max(1000).optional(),
  web: web.optional(),
  note: field.comment.optional(),
});
export type Contact = z.output<typeof Contact>;

const ContactView = z
  .object({
    label: z.string(),
    email: z.string(),
    phone: z.string(),
    mobile: z.string(),
    fax: z.string(),
    address: z.string(),
    web: z.string(),
    note: z.string(),
  })
  .partial()
  .required({ label: true })
  .meta({ id: 'Contact' });

export const NewPerson = z.strictObject({
  name: field.name,
  login: z
    .string()
    .trim()
    .regex(/^[\p{L}\p{N}_.@+-]{1,100}$/u, 'Use up to 100 letters, digits and . _ @ + -')
    .nullish(),
  password: password.nullish(),
  email: email.nullish().describe('Where Espalier’s mail and reset links go'),
  roles: z.array(field.name).max(50).optional().describe('Names of system roles'),
  isAdmin: z.boolean().optional(),
  kind: Kind.optional(),
  hourlyCost: field.money.nullish().describe('Copied to new assignments'),
  hoursPerDay: z
    .number('Give from 0.25 to 24 hours')
    .min(0.25)
    .max(24)
    .nullish()
    .describe('Null stands for the company’s'),
  managerId: field.id.nullish().describe('Whom `starter-manager` means when they start a project'),
  parentId: field.id.nullish().describe('The company or department that it is part of'),
  areaId: field.id.nullish().describe('For a new one, the caller’s usual area unless given'),
  jobTitle: line.optional(),
  contacts: z
    .array(Contact)
    .max(LIMITS.contactsPerPerson, `Keep at most ${LIMITS.contactsPerPerson} contact records`)
    .optional(),
  tags: Details.shape.tags,
  isHidden: z.boolean().optional(),
  isDisabled: z.boolean().optional(),
});
export type NewPerson = z.output<typeof NewPerson>;

export const PersonEdit = NewPerson.partial();
export type PersonEdit = z.output<typeof PersonEdit>;

const typed = z.string().max(200).optional();

export const PeopleFilter = z.object({
  view: z
    .enum(['all', 'colleagues', 'users', 'people', 'companies', 'departments', 'units'])
    .optional()
    .describe('Without it, people and companies. `units` are companies and departments'),
  q: typed.describe('Part of the name'),
  text: typed.describe('Words from the name, job title, tags, contact records or login'),
  where: whereOf('people'),
  tag: typed,
  areaId: z.union([field.id, z.literal('none')]).optional(),
  parentId: field.id.optional(),
  managerId: field.id.optional(),
  hidden: z.stringbool().optional().describe('True gives only the hidden'),
  disabled: z.stringbool().optional().describe('True gives only the disabled, hidden or not'),
});
export type PeopleFilter = z.output<typeof PeopleFilter>;

export const PeopleQuery = PageQuery.extend({
  ...PeopleFilter.shape,
  details: z
    .stringbool()
    .optional()
    .describe('Also gives the details of those whom the caller may see but doesn’t manage'),
});

export const Names = z.object({
  id: field.id,
  name: z.string(),
  kind: Kind,
  isSample: z.boolean(),
});

export const Particulars = z.object({
  email: z.string().nullable(),
  jobTitle: z.string(),
  contacts: z.array(ContactView),
  tags: z.array(z.string()),
  photoId: field.id.nullable().describe('Changes with the photo'),
  areaId: field.id.nullable(),
  parentId: field.id.nullable(),
  parentName: z.string().nullable(),
  managerId: field.id.nullable(),
  managerName: z.string().nullable(),
});

const Terms = z.object({
  login: z.string().nullable(),
  hourlyCost: z.number().nullable(),
  hoursPerDay: z.number().nullable(),
  isAdmin: z.boolean(),
  isHidden: z.boolean(),
  isDisabled: z.boolean(),
  roles: z.array(z.string()).describe('Names of system roles'),
});

export const PersonView = Names.extend({
  ...Particulars.partial().shape,
  ...Terms.partial().shape,
}).meta({ id: 'Person', description: 'What the caller may not see is left out.' });
export type PersonView = z.input<typeof PersonView>;

export const PersonDetail = PersonView.extend({
  within: z.array(field.Named).describe('The companies and departments around it, the top first'),
  can: z.object({ see: z.boolean(), editContacts: z.boolean(), manage: z.boolean() }),
}).meta({ id: 'PersonDetail' });

export const HeldStep = z
  .object({
    id: field.id,
    name: z.string(),
    taskId: field.id,
    projectId: field.id,
    projectName: z.string(),
    standsInFor: field.Named.nullable().describe('The signer, if the person is a delegate'),
    canReassign: z.boolean(),
  })
  .meta({ id: 'HeldStep' });

export const HeldSteps = pageOf(HeldStep).extend({
  unseen: z.int().describe('How many more there are that the caller may not see'),
});
