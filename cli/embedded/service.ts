import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure, say } from '../failure.js';
import { stopRecorded, writePidFile } from './pid-file.js';

const START_MS = 120_000;
const RESTART_MS = 3_000;

export interface ServiceOptions {
  /** Also names its pid and log files in `folder`. */
  name: string;
  folder: string;
  command: string;
  args: string[];
  spawn?: SpawnOptions;
  /** How long it gets to stop by itself. */
  stopMs: number;
  /** Runs before each launch, when no earlier copy is running. */
  prepare?(): Promise<void> | void;
  /** Rejects until the service is ready. */
  probe(): Promise<unknown>;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A server that Espalier runs as its child, and starts again if it dies. */
export class Service {
  private readonly pidFile: string;
  private readonly logFile: string;
  private stopping = false;
  private child?: ChildProcess;

  constructor(private readonly options: ServiceOptions) {
    const base = path.join(options.folder, options.name.toLowerCase());
    this.pidFile = `${base}.pid`;
    this.logFile = `${base}.log`;
  }

  async start(logMode: 'w' | 'a' = 'w'): Promise<void> {
    const { name, command, args, stopMs } = this.options;
    // A copy outlives a parent that was killed.
    await stopRecorded(this.pidFile, stopMs);
    await this.options.prepare?.();
    if (this.stopping) return;

    const log = openSync(this.logFile, logMode, 0o600);
    const child = spawn(command, args, { ...this.options.spawn, stdio: ['ignore', log, log] });
    this.child = child;
    closeSync(log);
    if (child.pid) writePidFile(this.pidFile, child.pid);
    let ending: string | undefined;
    const ended = once(child, 'exit').then(
      () => (ending = this.endOfLog()),
      (error: Error) => (ending = error.message),
    );

    const deadline = Date.now() + START_MS;
    const isReady = () =>
      this.options.probe().then(
        () => true,
        () => false,
      );
    while (!(await isReady())) {
      if (ending !== undefined || Date.now() > deadline) {
        throw new Failure(`${name} didn’t start. Its log is ${this.logFile}.\n${ending ?? ''}`);
      }
      await sleep(50);
    }
    void ended.then(() => this.restart());
  }

  /** Asks the service to stop, and leaves it stopped. */
  async stop(): Promise<void> {
    this.stopping = true;
    await stopRecorded(this.pidFile, this.options.stopMs);
    // It still runs only if somebody has removed its pid file.
    this.child?.kill('SIGINT');
  }

  /** Somebody may have cleared the log away. */
  private endOfLog(): string {
    return existsSync(this.logFile) ? readFileSync(this.logFile, 'utf8').slice(-2000) : '';
  }

  private async restart(): Promise<void> {
    if (!this.stopping) await sleep(RESTART_MS);
    if (this.stopping) return;
    say(`${this.options.name} has stopped. Starting it again.`);
    await this.start('a').catch((error: Error) => {
      say(error.message);
      return this.restart();
    });
  }
}
