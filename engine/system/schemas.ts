import { z } from 'zod';
import * as field from '../fields.js';

export const Check = z
  .object({
    key: z.string(),
    name: z.string(),
    state: z.enum(['ok', 'warning', 'problem']),
    text: z.string().describe('What was found, and what to do about it'),
    path: z.string().optional().describe('The page on which it is mended'),
    jobId: field.id.optional().describe('A scheduled job whose run may mend it'),
  })
  .meta({ id: 'SystemCheck' });
export type Check = z.output<typeof Check>;
export type Verdict = Omit<Check, 'key' | 'name'>;

export const fine = (text: string): Verdict => ({ state: 'ok', text });
export const warning = (text: string, more = {}): Verdict => ({ state: 'warning', text, ...more });
export const problem = (text: string, more = {}): Verdict => ({ state: 'problem', text, ...more });

export const FAULT_KINDS = [
  'detached',
  'engine',
  'task_missing',
  'status',
  'pass',
  'ending',
  'action',
  'listening',
  'timer',
  'unreadable',
] as const;

export const Fault = z.object({ kind: z.enum(FAULT_KINDS), text: z.string() });
export type Fault = z.output<typeof Fault>;

export const ConsistencyQuery = z.object({
  projectId: field.id.optional().describe('Only this one'),
  cursor: field.id.optional().describe('The `next` of the answer before'),
});

export const Consistency = z
  .object({
    faulty: z.array(z.object({ id: field.id, name: z.string(), faults: z.array(Fault) })),
    checked: z.int().describe('Projects checked for this answer'),
    total: z.int(),
    next: field.id.nullable(),
  })
  .meta({ id: 'Consistency' });

export const Repaired = z.object({ mended: z.array(Fault) });
