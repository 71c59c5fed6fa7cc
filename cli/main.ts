#!/usr/bin/env node
import { Failure, say } from './failure.js';
import { readSettings } from './settings.js';
import { Shutdown } from './shutdown.js';

const USAGE = `Usage: espalier <command>

  start    Run everything, with an embedded PostgreSQL and Temporal unless settings name others
  api      Run only the API and the UI (needs DATABASE_URL and TEMPORAL_ADDRESS)
  worker   Run only a worker (needs the same)

Settings are environment variables; docs/running.md lists them.`;

const [command = 'help', ...rest] = process.argv.slice(2);
const role = (['start', 'api', 'worker'] as const).find((name) => name === command);

if (!role || rest.length) {
  const wantsHelp = [command, ...rest].some((word) => ['help', '--help', '-h'].includes(word));
  if (wantsHelp) say(USAGE);
  else console.error(`Espalier doesn’t know “${role ? rest.join(' ') : command}”.\n\n${USAGE}`);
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
    const { run } = await import('./run.js');
    await run(role, settings, shutdown);
  } catch (error) {
    await fail(error);
  }
}
