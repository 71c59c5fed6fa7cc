import { z } from 'zod';
import * as field from '../fields.js';

const editable = {
  name: field.name,
  prefix: z.string().max(30),
  digits: z.int().min(1).max(9).describe('Shorter numbers are padded with zeros'),
  isOpen: z.boolean().describe('To everybody. Otherwise, to those who may start projects'),
};

export const NewProtocol = z.strictObject({
  name: editable.name,
  prefix: editable.prefix.default(''),
  digits: editable.digits.default(4),
  isOpen: editable.isOpen.default(false),
  isYearly: z.boolean().default(false).describe('Starts again at 1 each year, and shows the year'),
  firstNumber: z.int().min(1).max(999_999_999).default(1),
});

export const ProtocolEdit = z.strictObject(editable).partial();

export const Protocol = z
  .object({ id: field.id, ...editable, isYearly: z.boolean(), firstNumber: z.int() })
  .meta({ id: 'Protocol' });
export type Protocol = z.output<typeof Protocol>;

export const Taking = z.strictObject({
  subject: field.name.describe('What the number is for'),
  id: field.id.optional().describe('Of your choice. A repeat with it gives the same number'),
});

export const ProtocolNumber = z
  .object({
    id: field.id,
    number: z.int(),
    text: z.string(),
    subject: z.string(),
    person: field.Named.nullable(),
    at: field.instant,
  })
  .meta({ id: 'ProtocolNumber' });
export type ProtocolNumber = z.output<typeof ProtocolNumber>;
