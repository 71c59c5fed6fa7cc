import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';

const API = 'https://3.basecampapi.com';

/** From an account's number, or from the address of any of its pages. */
export function apiAddress(text: string): string | undefined {
  const whole = /^\d+$/.test(text)
    ? `${API}/${text}`
    : text.includes('://')
      ? text
      : `https://${text}`;
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  const account = url && /^\/(\d{1,18})(\/|$)/.exec(url.pathname)?.[1];
  if (!account || !/^https?:$/.test(url.protocol)) return undefined;
  return `${/(^|\.)basecamp\.com$/.test(url.hostname) ? API : url.origin}/${account}`;
}

export const Access = z.strictObject({
  account: z
    .string()
    .trim()
    .max(500)
    .transform((text, context) => {
      const address = apiAddress(text);
      if (!address) context.addIssue('Expected the account’s number, or an address that has it');
      return address ?? z.NEVER;
    })
    .describe('Its number, or an address such as https://3.basecamp.com/1234567'),
  token: z
    .string()
    .trim()
    .regex(/^[!-~]{8,2000}$/, 'Expected an access token, with no spaces'),
  contact: z.email().max(200).describe('Basecamp asks every program for an address to write to'),
});
export type Access = z.output<typeof Access>;

const remoteId = z.string().regex(/^\d{1,18}$/, 'Expected an id of Basecamp’s');

export const AccountView = z
  .object({
    projects: z.array(
      z.object({
        ...{ id: z.string(), name: z.string(), isArchived: z.boolean() },
        wasImported: z.boolean().describe('A project that came from it is here already'),
      }),
    ),
    people: z.array(
      z.object({
        ...{ id: z.string(), name: z.string(), email: z.string().nullable() },
        match: field.Named.nullable().describe('By mail address, or else by name'),
      }),
    ),
  })
  .meta({ id: 'BasecampAccount' });

export const NewImport = Access.extend({
  projects: z
    .array(z.strictObject({ id: remoteId, name: z.string().max(1000) }))
    .min(1, 'Choose a project')
    .max(LIMITS.basecampProjects),
  people: z.record(remoteId, field.id).default({}).describe('Espalier’s ids by Basecamp’s'),
  areaId: field.startingArea,
});
export type NewImport = z.output<typeof NewImport>;

export const ImportSummary = z.object({
  id: field.id,
  address: z.string(),
  state: z.enum(['running', 'done', 'failed', 'stopped']),
  problem: z.string().nullable().describe('Why it failed, or why it waits'),
  resumeAt: field.instant.nullable(),
  createdAt: field.instant,
});

export const ImportView = ImportSummary.extend({
  projects: z.array(
    z.object({
      id: field.id.describe('Of the project, once it is imported'),
      name: z.string(),
      state: z.enum(['waiting', 'imported', 'failed']),
      problem: z.string().nullable(),
      tasks: z.int(),
      warnings: z.array(z.string()),
      pagesRead: z.int(),
      pagesKnown: z.int().describe('Grows as pages lead to others'),
    }),
  ),
}).meta({ id: 'BasecampImport' });
