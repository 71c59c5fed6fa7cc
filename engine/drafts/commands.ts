/** Drafts are shared by all who may publish. Revisions keep one from overwriting another's work. */
import { type Actor, demand } from '../access/rule.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { DraftEdit } from './schemas.js';

interface Stored {
  revision: number;
  savedBy: string | null;
  savedIn: string;
}

const lockDraft = (trx: Db, id: string): Promise<Stored | undefined> =>
  trx('drafts').first('revision', 'savedBy', 'savedIn').where({ id }).forUpdate();

async function changedSince(trx: Db, { savedBy }: Stored) {
  const person = await trx('people').first('name').where({ id: savedBy });
  return conflict(
    'draft_changed',
    `${person?.name ?? 'Somebody'} has saved this draft meanwhile. Look at their changes first.`,
  );
}

async function demandRoom(trx: Db, ownerId: string): Promise<void> {
  const owned = await trx('drafts').where({ ownerId }).pluck('id');
  if (owned.length < LIMITS.draftsPerPerson) return;
  throw invalid(
    'too_many_drafts',
    `You have ${LIMITS.draftsPerPerson} drafts, which is the limit. Publish or discard one under Definitions.`,
  );
}

export async function saveDraft(db: Db, actor: Actor, id: string, edit: DraftEdit, now: Date) {
  demand(actor, 'definition.publish');
  const { name, xml, base, windowId } = edit;
  const content = { name, xml, savedBy: actor.id, savedIn: windowId, savedAt: now };
  return db.transaction(async (trx) => {
    // One new draft of a person's at a time, so that the limit holds.
    if (!edit.revision) await trx('people').where({ id: actor.id }).forNoKeyUpdate();
    const stored = await lockDraft(trx, id);
    if (!stored) {
      if (edit.revision) throw missing('draft');
      await demandRoom(trx, actor.id);
      const origin = { ownerId: actor.id, baseKey: base?.key, baseVersion: base?.version };
      await trx('drafts').insert({ id, revision: 1, ...content, ...origin });
      return { revision: 1 };
    }
    // A window that never got the answer to its last save is behind, yet has missed nothing.
    const isOwnLast =
      stored.savedIn === windowId && stored.savedBy === actor.id && edit.revision < stored.revision;
    if (stored.revision !== edit.revision && !isOwnLast) throw await changedSince(trx, stored);
    const revision = stored.revision + 1;
    await trx('drafts')
      .where({ id })
      .update({ ...content, revision });
    return { revision };
  });
}

/** Says whether there was such a draft. */
export async function removeDraft(trx: Db, id: string, revision?: number): Promise<boolean> {
  const stored = await lockDraft(trx, id);
  if (!stored) return false;
  if (revision !== undefined && revision !== stored.revision) throw await changedSince(trx, stored);
  await trx('drafts').where({ id }).delete();
  return true;
}

export async function discardDraft(db: Db, actor: Actor, id: string, revision?: number) {
  demand(actor, 'definition.publish');
  if (!(await db.transaction((trx) => removeDraft(trx, id, revision)))) throw missing('draft');
  return {};
}
