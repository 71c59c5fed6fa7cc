import { setTimeout as sleep } from 'node:timers/promises';

/** Undoes a start, in reverse, and ends the process. */
export class Shutdown {
  private readonly steps: { undo: () => unknown; patienceMs: number }[] = [];
  begun = false;

  constructor(codeOnSignal = 0) {
    // npm passes Ctrl-C on, so it comes twice; the second must not cut the first short.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
      process.on(signal, () => void this.exit(codeOnSignal));
  }

  /** Ctrl-C reaches the embedded servers too, so a step may wait for one that is already gone. */
  defer(undo: () => unknown, patienceMs = 3_000): void {
    this.steps.push({ undo, patienceMs });
  }

  async exit(code: number): Promise<void> {
    if (this.begun) return;
    this.begun = true;
    for (let step; (step = this.steps.pop());) {
      const undone = Promise.resolve()
        .then(step.undo)
        .catch(() => {});
      await Promise.race([undone, sleep(step.patienceMs)]);
    }
    process.exit(code);
  }
}
