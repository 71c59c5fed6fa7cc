import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { isAddress } from '../mail/addresses.js';
import { PUBLIC_SECTIONS, SECTIONS, USUAL_SECTIONS } from './sections.js';

const sections = z.array(z.enum(SECTIONS)).min(1, 'Choose a section').max(SECTIONS.length);
const address = z.string().trim().max(320).refine(isAddress, 'Expected a mail address');

const language = z
  .string()
  .max(20)
  .optional()
  .describe('Of its headings and days. English unless given');

export const ReportQuery = z.object({
  language,
  sections: z
    .string()
    .default(USUAL_SECTIONS.join())
    .transform((text) => text.split(','))
    .pipe(sections)
    .describe(`Some of ${SECTIONS.join()}`),
});

export const Chosen = z.strictObject({ sections: sections.default(USUAL_SECTIONS), language });
export type Chosen = z.output<typeof Chosen>;

export const Mailing = Chosen.extend({
  to: z.array(address).min(1, 'Give an address').max(LIMITS.mailRecipients),
  note: field.comment.default(''),
});
export type Mailing = z.output<typeof Mailing>;

const SectionView = z.object({
  key: z.enum(SECTIONS),
  title: z.string(),
  text: z.string().optional().describe('Markdown'),
  columns: z
    .array(z.string())
    .optional()
    .describe('Without them, each row is a label and its value'),
  rows: z.array(z.array(z.string())).describe('A task’s name is indented by em spaces'),
  isCut: z.boolean().describe('There are more rows'),
});
export type Section = z.output<typeof SectionView>;

export const ReportView = z
  .object({
    title: z.string(),
    madeOn: z.string(),
    hasLogo: z.boolean(),
    sections: z.array(SectionView),
  })
  .meta({ id: 'Report' });
export type Report = z.output<typeof ReportView>;

const key = z.string().trim().max(200);

export const PageEdit = z.strictObject({
  sections: z.array(z.enum(PUBLIC_SECTIONS)).max(SECTIONS.length),
  takesProposals: z.boolean().default(false),
  key: key
    .min(8, 'A key needs at least 8 characters')
    .nullish()
    .describe('Null for none. Left out, it stays'),
});
export type PageEdit = z.output<typeof PageEdit>;

export const PageSettings = z
  .object({
    page: z
      .object({
        path: z.string(),
        sections: z.array(z.enum(PUBLIC_SECTIONS)),
        hasKey: z.boolean(),
        takesProposals: z.boolean(),
        publisher: z.string(),
      })
      .nullable(),
  })
  .meta({ id: 'PublicPageSettings' });

export const ByToken = z.object({ token: z.string().max(100) });
export const Visit = z.strictObject({ key: key.optional(), language });
export const PublicPage = z.object({ report: ReportView, takesProposals: z.boolean() });

export const Proposal = Visit.pick({ key: true }).extend({
  title: z.string().trim().min(1, 'Give a title').max(LIMITS.issueTitleCharacters),
  text: field.comment.default(''),
  name: field.name,
  email: address,
});
export type Proposal = z.output<typeof Proposal>;
