import type { Outcome } from '../actions/outcome.js';

export interface Failure {
  code: string;
  message: string;
}

/** Work that a workflow of its own does, with retries. An action's id is that of its wait. */
export interface Job<Input = unknown> {
  id: string;
  kind: 'action' | 'notice' | 'migration' | 'approval' | 'basecamp';
  /** Of an action. */
  processId: string | null;
  input: Input;
  /** A finished action waits for its project's workflow to apply the outcome. */
  state: 'pending' | 'finished' | 'incident';
  /** While it is pending, the failure of its last attempt. */
  outcome: (Outcome & { failure?: Failure }) | null;
  /** Those that came to an end. One that a kill or an outage broke off isn't counted. */
  attempts: number;
  /** How many of them were made before a manager last retried it. */
  earlierAttempts: number;
  /** How often, since then, it got a new workflow to make up for attempts that were broken off. */
  restarts: number;
  /** Names its workflow. It rises with a manager's retry, and with a restart. */
  round: number;
  /** When its workflow was last asked for. */
  startedAt: string | null;
  changedAt: string;
}
