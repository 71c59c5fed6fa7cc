import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import path from 'node:path';
import { useSecretKey } from '../engine/store/sealing.js';
import { addressIn } from '../engine/actions/recipients.js';
import { useMailServer } from '../engine/mail/send.js';
import type { Settings } from './settings.js';

/** Outside the database, so that a dump of that gives no secret away. */
function keyInDataFolder(folder: string): string {
  const file = path.join(folder, 'secret.key');
  if (!existsSync(file)) {
    writeFileSync(`${file}.new`, randomBytes(32).toString('hex'), { mode: 0o600, flush: true });
    renameSync(`${file}.new`, file);
  }
  return readFileSync(file, 'utf8').trim();
}

function defaultSender(url: string): string {
  const user = new URL(url).username.replace('%40', '@');
  return `Espalier <${addressIn(user) ? user : `espalier@${hostname()}`}>`;
}

/** Passes on the environment’s mail server, and the key to stored secrets. */
export function setUpActions(settings: Settings): void {
  const { SMTP_URL: url, ESPALIER_MAIL_FROM: from, ESPALIER_SECRET_KEY: key } = settings;
  useMailServer(url ? { url, from: from ?? defaultSender(url) } : undefined, from);
  // Processes that share outside services may share no folder, and would each make their own key.
  const hasFolder = !(settings.DATABASE_URL && settings.TEMPORAL_ADDRESS);
  useSecretKey(key ?? (hasFolder ? keyInDataFolder(settings.ESPALIER_DATA_DIR) : undefined));
}
