import { z } from 'zod';
import * as field from '../fields.js';
import { whereOf } from '../filters/schemas.js';
import { PageQuery } from '../store/paging.js';

const line = z
  .string()
  .max(255)
  .regex(/^\P{Cc}*$/u, 'Expected one line');

const Settings = z.strictObject({
  isOn: z.boolean().default(true).describe('Read it on the schedule, and have replies go to it'),
  address: z.email('Expected the mailbox’s address').max(200).toLowerCase(),
  protocol: z.enum(['imap', 'pop3']).default('imap'),
  host: z
    .string()
    .trim()
    .regex(/^[\w.:-]{1,255}$/, 'Expected a name such as mail.example.com')
    .refine((host) => host.split(':').length !== 2, 'Give the port apart from the name'),
  port: z.int().min(1).max(65535).nullable().default(null).describe('Null for the usual one'),
  security: z.enum(['tls', 'starttls', 'none']).default('tls'),
  caCertificate: z
    .string()
    .trim()
    .max(20_000)
    .regex(/^$|-----BEGIN CERTIFICATE-----/, 'Expected a certificate as PEM')
    .default(''),
  user: line.trim().min(1, 'Give the account’s name'),
  folder: line.trim().min(1, 'Give a folder, such as INBOX').default('INBOX').describe('For IMAP'),
  authservId: z
    .string()
    .trim()
    .regex(/^[\w.-]{0,255}$/, 'Expected a name such as mx.example.com')
    .default('')
    .describe('The receiving server’s name in Authentication-Results; empty for the topmost'),
  needsPass: z.boolean().default(false).describe('A person’s rights apply only if DMARC passes'),
  deletesTaken: z.boolean().default(false).describe('Delete from the server what was taken in'),
});
export type MailboxSettings = z.output<typeof Settings>;

export const MailboxEdit = Settings.extend({
  password: line.min(1).optional().describe('Unless given, the stored one'),
});
export type MailboxEdit = z.output<typeof MailboxEdit>;

export const PollView = z.object({ at: field.instant, text: z.string(), hasFailed: z.boolean() });
export type PollView = z.output<typeof PollView>;

export const MailboxView = z
  .object({
    settings: z.object(Settings.shape).nullable(),
    lastPoll: PollView.nullable(),
  })
  .meta({ id: 'Mailbox' });

export const Findings = z.object({ findings: z.array(z.string()) });

export const Outcome = z.enum(['taken', 'ignored', 'refused', 'failed']);
export type Outcome = z.output<typeof Outcome>;

export const ReceivedQuery = PageQuery.extend({
  where: whereOf('received-mail'),
  outcome: Outcome.optional(),
  q: z.string().max(200).optional().describe('Part of the sender’s address or of the subject'),
});
export type ReceivedQuery = z.output<typeof ReceivedQuery>;

export const ReceivedView = z
  .object({
    id: field.id,
    at: field.instant,
    sender: z.string().nullable(),
    subject: z.string(),
    outcome: Outcome,
    reason: z.string(),
    person: field.Named.nullable(),
    task: field.Named.nullable(),
    isAnswered: z.boolean(),
    canRetry: z.boolean().describe('It wasn’t taken, and is still on the server'),
  })
  .meta({ id: 'ReceivedMail' });

export const TaskMailView = z
  .object({
    mailbox: z.string().nullable().describe('Null while no mailbox is read'),
    subject: z.string().describe('What a mail’s subject begins with to reach this task'),
    helpDesk: z.string().nullable().describe('Only for those who may write in the diary'),
  })
  .meta({ id: 'TaskMail' });
