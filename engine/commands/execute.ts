import { ACTOR_IN_SQL } from '../access/actor.js';
import type { Actor } from '../access/rule.js';
import { Refusal } from '../refusal.js';
import { disabledAccount } from '../sign-in/credentials.js';
import type { Db } from '../store/connection.js';
import { PREPARED } from '../store/prepared.js';
import type { Letter, Result } from './inbox.js';
import { type Command, type CommandType, handle, type ResultOf } from './registry.js';

type Asked = Actor & Pick<Letter, 'type' | 'input'> & { isDisabled: boolean };

/** Work in the background. It bears the name of whoever set it going, and outlives their account. */
const UNATTENDED: CommandType[] = [
  'startByEvent',
  'takeNotice',
  'followCalendar',
  'migrate',
  'moveApprovedMilestone',
];

async function record(db: Db, id: string, result: Result): Promise<void> {
  await db('commands').where({ id, result: null }).update({ result }).options(PREPARED);
}

/**
 * Applies a command from the inbox, with its result, in one transaction. Does nothing if it has a
 * result already or was withdrawn. Who asks, and for what, comes from the row and never from Temporal.
 * Gives its type if it took effect.
 */
export async function execute(
  db: Db,
  projectId: string,
  id: string,
  clock: () => Date,
): Promise<CommandType | undefined> {
  try {
    return await db.transaction(async (trx) => {
      const row: Asked | undefined = await trx('commands')
        .join('people', 'people.id', 'personId')
        .first('type', 'input', 'isDisabled', trx.raw(ACTOR_IN_SQL))
        .where({ 'commands.id': id, projectId, result: null })
        .forUpdate('commands')
        .options(PREPARED);
      if (!row) return undefined;
      const { type, input, isDisabled, ...actor } = row;
      if (isDisabled && !UNATTENDED.includes(type)) throw disabledAccount();
      const value = await handle({ trx, projectId, actor, now: clock() }, type, input);
      await record(trx, id, { value });
      return type;
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await record(db, id, { refusal: error.data });
    return undefined;
  }
}

/** What a command would answer. It runs for real, in a transaction that is always undone. */
export async function rehearse<T extends CommandType>(
  db: Db,
  actor: Actor,
  { type, projectId, input }: Command<T>,
  now: Date,
): Promise<ResultOf<T>> {
  const trx = await db.transaction();
  try {
    return await handle({ trx, projectId, actor, now, isRehearsal: true }, type, input);
  } finally {
    await trx.rollback();
  }
}
