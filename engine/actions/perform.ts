import { valueOf } from '../process/feel.js';
import type { Action } from '../process/model.js';
import { ActionFailure, type Attempt, type Outcome } from './outcome.js';

export async function perform({ type, inputs }: Action, { facts }: Attempt): Promise<Outcome> {
  if (type !== 'variables') throw new ActionFailure('unknown_action', `There is no ${type}.`);
  const values = Object.entries(inputs).map(([name, text]) => [
    name,
    text.startsWith('=') ? valueOf(text.slice(1), facts) : text,
  ]);
  return { variables: Object.fromEntries(values) };
}
