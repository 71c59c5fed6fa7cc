import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

export const ADMIN_PASSWORD = 'test-admin-password';

export const scratchFolder = () => mkdtempSync(path.join(tmpdir(), 'espalier-test-'));

/** A developer's own settings must never point a test at real data. */
const isSetting = (name) =>
  /^(PORT|HOST|DATABASE_URL|SMTP_URL|TEMPORAL_.*|ESPALIER_(?!CACHE_DIR|TEMPORAL_BIN).*)$/.test(
    name,
  );

/** The built `espalier` command as a child process, with a data folder of its own. */
export class Espalier {
  output = '';
  /** To run an installed copy, and as another user. */
  program = [process.execPath, MAIN];
  options = {};

  constructor(settings = {}, command = 'start') {
    this.command = command;
    this.folder = settings.ESPALIER_DATA_DIR ?? scratchFolder();
    this.settings = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSetting(name))),
      PORT: '0',
      ESPALIER_DATA_DIR: this.folder,
      ESPALIER_ADMIN_PASSWORD: ADMIN_PASSWORD,
      ESPALIER_DEMO: '0',
      ESPALIER_TIME_ZONE: 'UTC',
      ...settings,
    };
  }

  /** Resolves when it is ready; rejects with its output if it ends first. */
  start() {
    this.output = '';
    // In a process group of its own, so that a test can kill it with all that it has started.
    this.child = spawn(this.program[0], [...this.program.slice(1), this.command], {
      ...this.options,
      env: this.settings,
      detached: true,
    });
    this.exited = once(this.child, 'exit').then(([code]) => code);
    return new Promise((resolve, reject) => {
      const read = (chunk) => {
        this.output += chunk;
        this.url = /ready at (\S+)/.exec(this.output)?.[1];
        if (this.url || /worker is running/.test(this.output)) resolve(this);
      };
      this.child.stdout.on('data', read);
      this.child.stderr.on('data', read);
      this.child.on('close', (code) =>
        reject(new Error(`Espalier ended with ${code}:\n${this.output}`)),
      );
    });
  }

  /** Another command with the same settings, such as `backup`. Gives its exit code and output. */
  run(args, settings = {}) {
    const env = { ...this.settings, ...settings };
    const [program, ...words] = [...this.program, ...args];
    return new Promise((resolve) =>
      execFile(program, words, { ...this.options, env }, (error, stdout, stderr) =>
        resolve({ code: error ? error.code : 0, output: stdout + stderr }),
      ),
    );
  }

  get services() {
    return JSON.parse(readFileSync(path.join(this.folder, 'services.json'), 'utf8'));
  }

  /** Of `temporal` or `postgresql`. */
  pidOf(service) {
    return parseInt(readFileSync(path.join(this.folder, `${service}.pid`), 'utf8'));
  }

  /** With `all`, as a terminal's Ctrl-C does, the embedded servers get the signal too. */
  signal(name, { all = false } = {}) {
    process.kill(all ? -this.child.pid : this.child.pid, name);
    return this.exited;
  }

  async dispose() {
    if (this.child?.exitCode === null && !this.child.signalCode) await this.signal('SIGTERM');
    rmSync(this.folder, { recursive: true, force: true });
  }
}
