/** Who has a draft open. Each window reports every few seconds, and is forgotten when it stops. */
import { type Actor, demand } from '../access/rule.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { presentSince, summaries } from './queries.js';
import type { DraftSummary, DraftWindow } from './schemas.js';

export async function attendDraft(db: Db, actor: Actor, { id, windowId }: DraftWindow, now: Date) {
  demand(actor, 'definition.publish');
  await db('draftEditors').where({ draftId: id }).where('seenAt', '<', presentSince(now)).delete();
  return db.transaction(async (trx): Promise<DraftSummary> => {
    const [draft] = await summaries(trx, now, windowId)
      .where('drafts.id', id)
      .forKeyShare('drafts');
    if (!draft) throw missing('draft');
    await trx('draftEditors')
      .insert({ draftId: id, personId: actor.id, windowId, seenAt: now })
      .onConflict(['draftId', 'personId', 'windowId'])
      .merge();
    return draft;
  });
}

export async function leaveDraft(db: Db, actor: Actor, { id, windowId }: DraftWindow) {
  demand(actor, 'definition.publish');
  await db('draftEditors').where({ draftId: id, personId: actor.id, windowId }).delete();
  return {};
}
