/** A short note that stays on its recipient's screen until they take it down. */
import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { markSubjectRead } from '../notifications/inbox.js';
import { notify } from '../notifications/notify.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { tell } from '../store/signals.js';
import type { NewStickyNote, StickyNoteView } from './schemas.js';
import { demandSendingRate, namedInSql, recipientsAmong } from './sending.js';

const DAY_MS = 24 * 3_600_000;

export function listStickyNotes(db: Db, actor: Actor, query: PageQuery) {
  const rows = db('stickyNotes')
    .select('id', 'text', 'colour', 'at', namedInSql(db, 'senderId', 'sender'))
    .where({ personId: actor.id, isTakenDown: false });
  const order = { table: 'stickyNotes', column: 'at', descending: true };
  return fetchPage<z.input<typeof StickyNoteView>>(rows, order, query);
}

export function sendStickyNote(
  db: Db,
  actor: Actor,
  { to, text, colour }: z.output<typeof NewStickyNote>,
  at: Date,
) {
  return db.transaction(async (trx) => {
    await demandSendingRate(trx, actor, at);
    const { ids, leftOut } = await recipientsAmong(trx, to);
    const note = { sendingId: randomUUID(), senderId: actor.id, text, colour, at };
    await trx('stickyNotes').insert(ids.map((personId) => ({ ...note, personId })));
    await notify(trx, ids, {
      ...{ kind: 'sticky_note', title: `${actor.name} left you a sticky note`, text, at },
      ...{ path: '/talk/sticky-notes', actorId: actor.id, subjectId: note.sendingId },
    });
    await tell(trx, ids, 'sticky-notes');
    return { leftOut };
  });
}

export async function takeDown(db: Db, { id: personId }: Actor, id: string, now: Date) {
  const [note]: { sendingId: string }[] = await db('stickyNotes')
    .where({ id, personId })
    .update({ isTakenDown: true })
    .returning('sendingId');
  if (!note) throw missing('sticky note');
  await markSubjectRead(db, personId, note.sendingId, now);
  await tell(db, [personId], 'sticky-notes');
  return {};
}

export async function forgetTakenDownNotes(db: Db, now: Date): Promise<void> {
  await db('stickyNotes')
    .where({ isTakenDown: true })
    .where('at', '<', new Date(now.getTime() - DAY_MS))
    .delete();
}
