/**
 * Commands wait here for their project's workflow. The row's lock decides each one's fate: either
 * a worker gets it and applies the command, or the sender gets it and withdraws the command.
 */
import { isDeepStrictEqual } from 'node:util';
import { Model } from 'objection';
import { invalid, type RefusalData } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { PREPARED } from '../store/prepared.js';
import type { Command, CommandType, InputOf } from './registry.js';

export type Result = { value: unknown } | { refusal: RefusalData };

export class Letter extends Model {
  static override tableName = 'commands';
  declare id: string;
  declare projectId: string;
  declare personId: string;
  declare idempotencyKey: string | null;
  declare type: CommandType;
  declare input: InputOf<CommandType>;
  declare result: Result | null;
}

const NAMED_BY_PROJECT: CommandType[] = [
  'undo',
  'skipUndo',
  'addBaseline',
  'editPlan',
  'repairProject',
];

/** Stores a command or, if its key has been seen, finds the one that it repeats. */
export async function post(
  db: Db,
  command: Command,
  personId: string,
  idempotencyKey: string | null,
): Promise<Letter> {
  const [letter] = await db<Letter>('commands')
    .insert({ ...command, personId, idempotencyKey })
    .onConflict(['personId', 'idempotencyKey'])
    .merge(['idempotencyKey'])
    .returning('*')
    .options(PREPARED);
  const sent: unknown = JSON.parse(JSON.stringify(command.input));
  // The input names all else. A repeat may come with another project: a new one for a start, or
  // the one that its task has since been moved to. The first stands.
  const isSameProject =
    !NAMED_BY_PROJECT.includes(command.type) || letter?.projectId === command.projectId;
  if (letter?.type === command.type && isSameProject && isDeepStrictEqual(letter.input, sent)) {
    return letter;
  }
  throw invalid(
    'idempotency_key_reused',
    'This Idempotency-Key was used for a different request. Use a new one.',
  );
}

/** The answer that a command gave under this key, if it was about `id` and took effect. */
export async function answerGiven(db: Db, personId: string, idempotencyKey: string, id: string) {
  const letter = await db<Letter>('commands')
    .first('result')
    .where({ personId, idempotencyKey })
    .whereRaw("input ->> 'id' = ?", [id]);
  return letter?.result && 'value' in letter.result ? letter.result.value : undefined;
}

export async function resultOf(db: Db, id: string): Promise<Result | undefined> {
  const letter = await db<Letter>('commands').first('result').where({ id }).options(PREPARED);
  return letter?.result ?? undefined;
}

/** The command's result. If it has none, it is withdrawn, and will never take effect. */
export async function collect(db: Db, id: string): Promise<Result | undefined> {
  const result = await resultOf(db, id);
  if (result) return result;
  // This waits for a worker that holds the row, and then finds that it has a result after all.
  await Letter.query(db).deleteById(id).whereNull('result');
  return resultOf(db, id);
}

export async function forgetCommandsBefore(db: Db, time: Date): Promise<void> {
  await Letter.query(db).delete().where('createdAt', '<', time);
}

/** The command that a person has sent under this key, if any. */
export function commandUnder(
  db: Db,
  personId: string,
  idempotencyKey: string,
): Promise<Command | undefined> {
  return db('commands').first('type', 'projectId', 'input').where({ personId, idempotencyKey });
}

/** The projects that the latest commands went to. */
export function projectsLatelyBusy(db: Db, commands: number): Promise<string[]> {
  const latest = db('commands').select('projectId').orderBy('createdAt', 'desc').limit(commands);
  return db.from(latest.as('latest')).distinct().pluck('project_id');
}
