import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { announce, demandBoard } from './boards.js';
import type { BoardNoteEdit, NewBoardNote } from './schemas.js';

type Note = { id: string; boardId: string; text: string; revision: number };

export function addNote(
  db: Db,
  actor: Actor,
  boardId: string,
  input: z.output<typeof NewBoardNote>,
  now: Date,
) {
  return db.transaction(async (trx) => {
    await announce(trx, await demandBoard(trx, actor, boardId, true));
    const most = LIMITS.notesPerBoard;
    if ((await trx('boardNotes').where({ boardId }).pluck('id')).length >= most)
      throw invalid(
        'too_many_notes',
        `A board holds ${most} notes. Remove some, or start another.`,
      );
    const id = randomUUID();
    await trx('boardNotes').insert({ ...input, id, boardId, authorId: actor.id, touchedAt: now });
    return { id };
  });
}

async function openNote(trx: Db, actor: Actor, id: string): Promise<Note> {
  const find = () => trx<Note>('boardNotes').first().where({ id });
  const seen = await find();
  if (seen) await announce(trx, await demandBoard(trx, actor, seen.boardId, true));
  const note = seen && (await find());
  if (!note) throw missing('note');
  return note;
}

export function editNote(
  db: Db,
  actor: Actor,
  id: string,
  { revision, ...edit }: z.output<typeof BoardNoteEdit>,
  now: Date,
) {
  return db.transaction(async (trx) => {
    const note = await openNote(trx, actor, id);
    const isRewritten = edit.text !== undefined && edit.text !== note.text;
    if (isRewritten && (revision ?? note.revision) !== note.revision) {
      const detail = `Somebody has changed this note meanwhile, to “${note.text}”.`;
      throw conflict('changed_meanwhile', detail, { revision: note.revision });
    }
    await trx('boardNotes')
      .where({ id })
      .update({ ...edit, touchedAt: now, revision: note.revision + Number(isRewritten) });
    return {};
  });
}

export function removeNote(db: Db, actor: Actor, id: string) {
  return db.transaction(async (trx) => {
    await openNote(trx, actor, id);
    await trx('boardNotes').where({ id }).delete();
    return {};
  });
}
