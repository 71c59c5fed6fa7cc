import { setTimeout as sleep } from 'node:timers/promises';
import { WorkflowUpdateFailedError } from '@temporalio/client';
import pLimit from 'p-limit';
import { collect, post, type Result, resultOf } from '../engine/commands/inbox.js';
import type { Command, CommandType, ResultOf } from '../engine/commands/registry.js';
import { claimJobs, releaseJob } from '../engine/jobs/queue.js';
import { Refusal, unavailable } from '../engine/refusal.js';
import type { ChangeFeed } from '../engine/store/change-feed.js';
import type { Db } from '../engine/store/connection.js';
import type { WorkflowClient } from './client.js';
import { cameFromOutage } from './outage.js';

/** How long a worker has to take a command up. One that it has begun may run for longer. */
const PATIENCE_MS = 5_000;
const ATTEMPTS = 4;
const RETRY_MS = 250;
const PROJECTS_AT_ONCE = 16;
const STARTS_AT_ONCE = 8;

/** The database went away with a command in its inbox, so nobody can say what became of it. */
export class OutcomeUnknown extends Error {}

/** Sends commands through their projects' workflows, and answers with what became of them. */
export class Dispatcher {
  private readonly queues = new Map<string, Promise<unknown>>();
  private readonly limit = pLimit(PROJECTS_AT_ONCE);
  /** When a command last found no worker, for each project that has a queue. */
  private readonly failedAt = new Map<string, number>();
  private lastFailure = 0;
  private lastSuccess = 0;

  constructor(
    private readonly db: Db,
    private readonly workflows: WorkflowClient,
    /** With it, a command is answered once it is committed, while Temporal still notes it down. */
    private readonly changes?: ChangeFeed,
  ) {}

  async submit<T extends CommandType>(
    command: Command<T>,
    personId: string,
    idempotencyKey: string | null,
  ) {
    const letter = await post(this.db, command, personId, idempotencyKey);
    const result = letter.result ?? (await this.inTurn(letter.projectId, letter.id));
    if ('refusal' in result) throw new Refusal(result.refusal);
    return result.value as ResultOf<T>;
  }

  /** Gives each job that lacks one its workflow. A start that fails is left for the next call. */
  async startJobs(staleBefore?: Date): Promise<void> {
    const limit = pLimit(STARTS_AT_ONCE);
    const jobs = await claimJobs(this.db, new Date(), staleBefore);
    const start = (id: string, round: number) =>
      this.workflows.startJob(id, round).catch(() => releaseJob(this.db, id));
    await Promise.allSettled(jobs.map(({ id, round }) => limit(start, id, round)));
  }

  /** Temporal allows ten updates in flight for a workflow, and makes further ones back off slowly. */
  private inTurn(projectId: string, id: string): Promise<Result> {
    const queuedAt = Date.now();
    const before = this.queues.get(projectId) ?? Promise.resolve();
    return new Promise((resolve, reject) => {
      const settled = before
        .then(() => this.limit(() => this.send(projectId, id, queuedAt, resolve)))
        .then(resolve, reject)
        .then(() => {
          if (this.queues.get(projectId) !== settled) return;
          this.queues.delete(projectId);
          this.failedAt.delete(projectId);
        });
      this.queues.set(projectId, settled);
    });
  }

  /** Looks for the result whenever the project changes. Gives the function that stops this. */
  private watch(projectId: string, id: string, found: (result: Result) => void): () => void {
    // What fails here only costs time: the delivery finds the result too.
    const ignore = () => {};
    const look = () => resultOf(this.db, id).then((result) => result && found(result), ignore);
    const watching = this.changes
      ?.subscribe({ changed: (each) => each === projectId && look(), lost: ignore })
      .catch(ignore);
    return () => void watching?.then((stop) => stop?.());
  }

  private async send(
    projectId: string,
    id: string,
    queuedAt: number,
    answerEarly: (result: Result) => void,
  ): Promise<Result> {
    let result: Result | undefined;
    const stopWatching = this.watch(projectId, id, (found) => answerEarly((result = found)));
    // What queued behind a command that found nobody there is refused at once, not one by one.
    const isHopeless =
      (this.failedAt.get(projectId) ?? 0) > queuedAt ||
      (this.lastFailure > queuedAt && this.lastSuccess < this.lastFailure - PATIENCE_MS);
    const failure = isHopeless ? undefined : await this.deliver(projectId, id);
    stopWatching();
    result ??= await collect(this.db, id).catch((cause: unknown) => {
      throw new OutcomeUnknown('The inbox is out of reach', { cause });
    });
    if (result) {
      this.lastSuccess = Date.now();
      return result;
    }
    if (failure instanceof WorkflowUpdateFailedError && !cameFromOutage(failure)) throw failure;
    this.failedAt.set(projectId, (this.lastFailure = Date.now()));
    throw unavailable(
      'workflows_unavailable',
      'Espalier can’t change projects just now, and this request changed nothing. Try again shortly.',
    );
  }

  /** Gives the error that ended the attempts, if any. Repeating is safe: a command applies once. */
  private async deliver(projectId: string, id: string): Promise<unknown> {
    const deadline = Date.now() + PATIENCE_MS;
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.workflows.deliver(projectId, id, deadline);
      } catch (error) {
        const isLast = attempt === ATTEMPTS || Date.now() + RETRY_MS >= deadline;
        if (isLast || error instanceof WorkflowUpdateFailedError) return error;
        await sleep((attempt - 1) * RETRY_MS);
      }
    }
  }
}
