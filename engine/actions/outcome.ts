import type { Facts } from '../process/feel.js';
import type { Variables } from '../process/model.js';
import type { Db } from '../store/connection.js';

/** One attempt at an action. It runs outside any transaction. */
export interface Attempt {
  db: Db;
  /** The same for every attempt, and new for every pass. */
  idempotencyKey: string;
  projectId: string;
  processId: string;
  facts: Facts;
}

export interface Outcome {
  variables?: Variables;
  /** The process's progress, in percent. */
  progress?: number;
}

/** An error boundary catches it by `code`. Its message is shown to people, so it holds no secret. */
export class ActionFailure extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** Whether another attempt may work. */
    readonly isPassing = false,
  ) {
    super(message);
  }
}
