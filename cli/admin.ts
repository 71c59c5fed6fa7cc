import { administratorsLogins, rescue } from '../engine/sign-in/rescue.js';
import { migrate } from '../engine/store/migrate.js';
import { openDatabase } from './database.js';
import { Failure, say } from './failure.js';
import type { Settings } from './settings.js';
import type { Shutdown } from './shutdown.js';

export async function resetPassword(
  login: string,
  settings: Settings,
  shutdown: Shutdown,
): Promise<void> {
  const db = await openDatabase(settings, shutdown);
  await migrate(db);
  const rescued = await rescue(db, login);
  if (!rescued) {
    const logins = (await administratorsLogins(db)).join(', ');
    throw new Failure(`Nobody has the login “${login}”. The administrators are: ${logins}.`);
  }
  say(`Sign in as ${login} with this password, which is shown only once: ${rescued.password}`);
  say('Their sign-ins have ended, and any second factor and failed attempts are cleared.');
  if (rescued.wasDisabled) say('The account was disabled, and is now enabled.');
}
