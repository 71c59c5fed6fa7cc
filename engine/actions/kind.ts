import type { Action } from '../process/model.js';
import type { Evaluator } from './evaluator.js';
import type { Attempt, Outcome } from './outcome.js';

export type Inputs = Action['inputs'];

/** One type of action. */
export interface Kind {
  /** The names that its inputs may have. */
  takes: RegExp;
  needs: string[];
  /** The inputs that are taken as they stand, with no FEEL in them. */
  verbatim?: string[];
  /** The inputs that may hold secrets. */
  secretsIn?: RegExp;
  /** What else is wrong with the inputs, each as words that follow the element's name. */
  /** What is likely to be a mistake in a sound action. */
  doubtsOf?(inputs: Inputs): string[];
  faultsOf?(inputs: Inputs): string[];
  /** The variables that it sets. */
  sets?(inputs: Inputs): string[];
  perform(inputs: Inputs, evaluator: Evaluator, attempt: Attempt): Promise<Outcome> | Outcome;
}

export const isVariableName = (name: string): boolean =>
  /^(?!__)[\p{L}_][\p{L}\p{N}_ ]{0,199}$/u.test(name);

export const nameFaults = (names: string[]): string[] =>
  names
    .filter((name) => !isVariableName(name))
    .map(
      (name) => `sets “${name}”. A variable’s name is letters, digits and _, with a letter first.`,
    );
