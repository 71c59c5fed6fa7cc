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
  attempts: number;
  /** Rises when a manager retries it. */
  round: number;
  /** When its workflow was last asked for. */
  startedAt: string | null;
  changedAt: string;
}
