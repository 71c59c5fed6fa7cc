import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../store/connection.js';

/** A field in words, with values as a person reads them: names and not ids, and never a secret. */
export interface Change {
  field: string;
  before?: unknown;
  after?: unknown;
}

/** Stands for a new value that must stay out of the log. */
export const UNRECORDED = 'A new value, which is not recorded';

/** The actor of what an operator does on the server. */
export const COMMAND_LINE = { id: null, name: 'Command line' };

export interface Deed {
  /** `subject.verb`, as in `role.changed`. It is stored, so it never changes. */
  act: `${string}.${string}`;
  subject: { id?: string; name: string };
  /** Whose managers may read the entry. */
  areaId?: string | null;
  changes?: Change[];
}

/** The fields that differ between two descriptions, whose keys are words for people. */
export const changesBetween = (
  before: Record<string, unknown>,
  after: Record<string, unknown>,
): Change[] =>
  [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .map((field) => ({ field, before: before[field] ?? null, after: after[field] ?? null }))
    .filter((change) => !isDeepStrictEqual(change.before, change.after));

/** Call it in the act's own transaction, so that neither stands without the other. */
export async function audit(
  trx: Db,
  actor: { id: string | null; name: string },
  { act, subject, areaId = null, changes = [] }: Deed,
): Promise<void> {
  await trx('auditLog').insert({
    actorId: actor.id,
    actorName: actor.name,
    act,
    subjectId: subject.id ?? null,
    subjectName: subject.name,
    areaId,
    changes: JSON.stringify(changes),
  });
}

/** The same for a save, which leaves no entry if it has changed nothing. */
export async function auditChange(
  trx: Db,
  actor: { id: string | null; name: string },
  deed: Omit<Deed, 'changes'>,
  before: Record<string, unknown>,
  after: Record<string, unknown>,
): Promise<void> {
  const changes = changesBetween(before, after);
  if (changes.length) await audit(trx, actor, { ...deed, changes });
}
