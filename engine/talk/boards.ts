import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import type { Named } from '../fields.js';
import { notify, withdraw } from '../notifications/notify.js';
import { demandPeople } from '../people/queries.js';
import { forbidden, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { EVERYBODY, tell } from '../store/signals.js';
import type { BoardEdit, BoardNoteView, BoardSummary, NewBoard } from './schemas.js';
import { namedInSql, recipientsAmong } from './sending.js';

export type Board = z.output<typeof BoardSummary>;

export function boardsOf(db: Db, { id, isAdmin }: Actor) {
  const isMember = 'boards.id in (select board_id from board_members where person_id = :id)';
  return db('boards')
    .select('id', 'name', 'isOpen', namedInSql(db, 'ownerId', 'owner'))
    .whereRaw(`(:isAdmin or is_open or owner_id = :id or ${isMember})`, { id, isAdmin });
}

const manages = (actor: Actor, board: Board) => actor.isAdmin || board.owner?.id === actor.id;

const memberIdsOf = (db: Db, boardId: string): Promise<string[]> =>
  db('boardMembers').where({ boardId }).pluck('person_id');

/** Whoever may open it may change its notes. With `locks`, changes to it take turns. */
export async function demandBoard(db: Db, actor: Actor, id: string, locks = false) {
  const query = boardsOf(db, actor).where({ id });
  const [board]: Board[] = await (locks ? query.forNoKeyUpdate('boards') : query);
  if (!board) throw missing('board');
  return board;
}

async function demandManaged(trx: Db, actor: Actor, id: string) {
  const board = await demandBoard(trx, actor, id, true);
  if (!manages(actor, board)) throw forbidden('Only the board’s owner may change or remove it.');
  return board;
}

export async function announce(trx: Db, { id, isOpen, owner }: Board): Promise<void> {
  if (isOpen) return tell(trx, EVERYBODY, `board/${id}`);
  const admins: string[] = await trx('people').where({ isAdmin: true }).pluck('id');
  const readers = [...(await memberIdsOf(trx, id)), ...admins, ...(owner ? [owner.id] : [])];
  await tell(trx, readers, `board/${id}`);
}

export const listBoards = (db: Db, actor: Actor, query: PageQuery) =>
  fetchPage<Board>(boardsOf(db, actor), { table: 'boards', column: 'name' }, query);

export async function readBoard(db: Db, actor: Actor, id: string) {
  const board = await demandBoard(db, actor, id);
  const members: Named[] = await db('people')
    .select('id', 'name')
    .whereIn('id', db('boardMembers').select('personId').where({ boardId: id }))
    .orderBy('name');
  const notes: z.input<typeof BoardNoteView>[] = await db('boardNotes')
    .select('*', namedInSql(db, 'authorId', 'author'))
    .select(db.raw('row_number() over (order by touched_at, id)::integer as layer'))
    .where({ boardId: id })
    .orderBy('id');
  return { ...board, members, notes, canManage: manages(actor, board) };
}

async function setMembers(trx: Db, actor: Actor, board: Board, wanted: string[], at: Date) {
  await demandPeople(trx, wanted);
  const { id: boardId, name } = board;
  const present = await memberIdsOf(trx, boardId);
  const added = [...new Set(wanted)].filter((id) => !present.includes(id));
  const gone = present.filter((id) => !wanted.includes(id));
  await trx('boardMembers').where({ boardId }).whereIn('personId', gone).delete();
  await withdraw(trx, boardId, gone);
  if (!added.length) return;
  await trx('boardMembers').insert(added.map((personId) => ({ boardId, personId })));
  await notify(trx, added, {
    ...{ kind: 'board', title: `${actor.name} shared the board “${name}” with you`, text: '', at },
    ...{ path: `/talk/boards/${boardId}`, actorId: actor.id, subjectId: boardId },
  });
}

export function addBoard(db: Db, actor: Actor, input: z.output<typeof NewBoard>, now: Date) {
  const { memberIds, ...fields } = input;
  return db.transaction(async (trx) => {
    const id = randomUUID();
    await trx('boards').insert({ id, ...fields, ownerId: actor.id });
    await setMembers(trx, actor, { id, ...fields, owner: actor }, memberIds, now);
    return { id };
  });
}

export function editBoard(
  db: Db,
  actor: Actor,
  id: string,
  { memberIds, ...fields }: z.output<typeof BoardEdit>,
  now: Date,
) {
  return db.transaction(async (trx) => {
    const board = await demandManaged(trx, actor, id);
    // Before the change, so that those who lose it see it go.
    await announce(trx, board);
    if (fields.ownerId) await recipientsAmong(trx, [fields.ownerId]);
    await trx('boards')
      .where({ id })
      .update({ name: board.name, ...fields });
    if (memberIds) await setMembers(trx, actor, { ...board, ...fields }, memberIds, now);
    return {};
  });
}

export function removeBoard(db: Db, actor: Actor, id: string) {
  return db.transaction(async (trx) => {
    await announce(trx, await demandManaged(trx, actor, id));
    await trx('boards').where({ id }).delete();
    await withdraw(trx, id);
    return {};
  });
}
