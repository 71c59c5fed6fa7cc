import { TooSlow } from '../process/feel.js';
import type { Action } from '../process/model.js';
import { Evaluator } from './evaluator.js';
import { KINDS } from './kinds.js';
import { ActionFailure, type Attempt, type Outcome } from './outcome.js';

/** Does what an action says, or throws an ActionFailure. */
export async function perform({ type, inputs }: Action, attempt: Attempt): Promise<Outcome> {
  const kind = KINDS.get(type);
  if (!kind) throw new ActionFailure('unknown_action', `There is no action “${type}”.`);
  try {
    return await kind.perform(inputs, new Evaluator(attempt.facts), attempt);
  } catch (error) {
    if (!(error instanceof TooSlow)) throw error;
    throw new ActionFailure('too_slow', 'The action’s expressions take too long to work out.');
  }
}
