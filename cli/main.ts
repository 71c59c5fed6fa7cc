#!/usr/bin/env node
import { Failure, say } from './failure.js';
import { readSettings } from './settings.js';
import { Shutdown } from './shutdown.js';

const USAGE = `Usage: espalier <command>

  start    Run everything, with an embedded PostgreSQL and Temporal unless settings name others
  api      Run only the API and the UI (needs DATABASE_URL and TEMPORAL_ADDRESS)
  worker   Run only a worker (needs the same)

  admin reset-password [login]
           Give admin, or that login, a new password, and clear their second factor

Settings are environment variables; docs/running.md lists them.`;

const [command = 'help', ...rest] = process.argv.slice(2);
const role = (['start', 'api', 'worker'] as const).find((name) => name === command);
const wantsHelp = [command, ...rest].some((word) => ['help', '--help', '-h'].includes(word));
const isRescue =
  command === 'admin' && rest[0] === 'reset-password' && rest.length <= 2 && !wantsHelp;

if (!isRescue && (!role || rest.length)) {
  const unknown = (role ? rest : [command, ...rest]).join(' ');
  if (wantsHelp) say(USAGE);
  else console.error(`Espalier doesn’t know “${unknown}”.\n\n${USAGE}`);
  process.exitCode = wantsHelp ? 0 : 2;
} else {
  const shutdown = new Shutdown();
  const fail = (error: unknown) => {
    if (!shutdown.begun) console.error(error instanceof Failure ? error.message : error);
    return shutdown.exit(1);
  };
  process.on('uncaughtException', fail);
  try {
    const settings = readSettings(process.env);
    if (role) {
      const { run } = await import('./run.js');
      await run(role, settings, shutdown);
    } else {
      const { resetPassword } = await import('./admin.js');
      await resetPassword(rest[1] ?? 'admin', settings, shutdown);
      await shutdown.exit(0);
    }
  } catch (error) {
    await fail(error);
  }
}
