import { labelOf as secretLabel } from '../actions/http/secrets.js';
import { labelOf as mailboxLabel } from '../intake/mailbox.js';
import { labelOf as mailLabel } from '../mail/stored-settings.js';
import { labelOf as factorLabel } from '../sign-in/second-factor.js';
import { labelOf as signInLabel } from '../sign-in/settings.js';
import { PASSWORD_LABEL } from '../storages/access.js';
import type { Db } from '../store/connection.js';
import { hasSecretKey, unseal } from '../store/sealing.js';
import { labelOf as webhookLabel } from '../webhooks/signing.js';
import { fine, problem, type Verdict, warning } from './schemas.js';

async function isShut<Row>(
  db: Db,
  table: string,
  labelOf: (row: Row) => string,
  column = 'sealed',
) {
  const rows = await db(table).select('*', `${column} as secret`).whereNotNull(column);
  return rows.some((row) => unseal(row.secret, labelOf(row)) === undefined);
}

type Holding<Key extends string, F extends (...args: never[]) => string> = Record<
  Key,
  Parameters<F>[0]
>;

/** Tries the key on everything that is sealed. */
export async function checkSecrets(db: Db): Promise<Verdict> {
  const places = {
    'Secrets of actions': await isShut(db, 'secrets', (row: { name: string; hosts: string[] }) =>
      secretLabel(row.name, row.hosts),
    ),
    'Second factors': await isShut(db, 'secondFactors', (row: { personId: string }) =>
      factorLabel(row.personId),
    ),
    'Signing in': await isShut(
      db,
      'signInSettings',
      (row: Holding<'section', typeof signInLabel> & { value: object }) =>
        signInLabel(row.section, row.value),
    ),
    'Mail out': await isShut(db, 'mailSettings', (row: Holding<'value', typeof mailLabel>) =>
      mailLabel(row.value),
    ),
    'Mail in': await isShut(db, 'mailbox', (row: Holding<'settings', typeof mailboxLabel>) =>
      mailboxLabel(row.settings),
    ),
    Webhooks: await isShut(db, 'webhooks', webhookLabel),
    Storages: await isShut(db, 'storages', () => PASSWORD_LABEL, 'password'),
  };
  const shut = Object.entries(places).flatMap(([place, isAmiss]) => (isAmiss ? place : []));
  if (shut.length) {
    const advice = 'Put back the earlier secret.key or ESPALIER_SECRET_KEY, or set these again:';
    return problem(`The key doesn’t open all that is stored. ${advice} ${shut.join(', ')}`);
  }
  if (hasSecretKey()) return fine('The key opens all that is stored.');
  return warning('No secret or second factor can be set until ESPALIER_SECRET_KEY is.');
}
