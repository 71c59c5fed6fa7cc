#!/usr/bin/env node
import { Refusal } from '../engine/refusal.js';
import { Failure, say } from './failure.js';
import { readSettings, type Settings } from './settings.js';
import { Shutdown } from './shutdown.js';

const USAGE = `Usage: espalier <command>

  start    Run everything, with an embedded PostgreSQL and Temporal unless settings name others
  api      Run only the API and the UI (needs DATABASE_URL and TEMPORAL_ADDRESS)
  worker   Run only a worker (needs the same)

  backup [file or folder]
           Write the database and the uploads to one file, whether Espalier runs or not
  restore <file> [--replace]
           Load a backup while Espalier is stopped; with --replace, in place of the present data
  doctor [--repair]
           Check services, settings and projects; with --repair, mend faulty projects
  admin reset-password [login]
           Give admin, or that login, a new password, and clear their second factor

Settings are environment variables; docs/running.md lists them.`;

type Work = (settings: Settings, shutdown: Shutdown) => Promise<void>;

const [command = 'help', ...rest] = process.argv.slice(2);
const role = (['start', 'api', 'worker'] as const).find((name) => name === command);
const wantsHelp = [command, ...rest].some((word) => ['help', '--help', '-h'].includes(word));

/** Each loads its own code, so that a short command starts quickly. */
function workOf(): Work | undefined {
  const [first, ...others] = rest.filter((word) => !word.startsWith('-'));
  const flags = rest.filter((word) => word.startsWith('-'));
  const hasOnly = (flag?: string) => flags.every((each) => each === flag);
  const isFlagged = flags.length > 0;
  if (role && !rest.length) return async (...on) => (await import('./run.js')).run(role, ...on);
  if (command === 'admin' && first === 'reset-password' && rest.length <= 2)
    return async (...on) => (await import('./admin.js')).resetPassword(rest[1] ?? 'admin', ...on);
  if (command === 'backup' && !others.length && hasOnly())
    return async (...on) => (await import('./backup.js')).backUp(first ?? '.', ...on);
  if (command === 'restore' && first && !others.length && hasOnly('--replace')) {
    const wish = { file: first, mayReplace: isFlagged };
    return async (...on) => (await import('./restore.js')).restore(wish, ...on);
  }
  if (command === 'doctor' && !first && hasOnly('--repair'))
    return async (...on) => (await import('./doctor.js')).doctor(isFlagged, ...on);
  return undefined;
}

const work = wantsHelp ? undefined : workOf();
if (!work) {
  const unknown = (role ? rest : [command, ...rest]).join(' ');
  if (wantsHelp) say(USAGE);
  else console.error(`Espalier doesn’t know “${unknown}”.\n\n${USAGE}`);
  process.exitCode = wantsHelp ? 0 : 2;
} else {
  // A signal is how a server is meant to end, but a backup that it cuts off has failed.
  const shutdown = new Shutdown(role ? 0 : 1);
  const fail = (error: unknown) => {
    const isPlain = error instanceof Failure || error instanceof Refusal;
    if (!shutdown.begun) console.error(isPlain ? error.message : error);
    return shutdown.exit(1);
  };
  process.on('uncaughtException', fail);
  try {
    await work(readSettings(process.env), shutdown);
    if (!role) await shutdown.exit(0);
  } catch (error) {
    await fail(error);
  }
}
