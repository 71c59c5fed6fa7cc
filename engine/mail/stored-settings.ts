/** The mail server that an administrator has set in the browser. */
import { isIPv6 } from 'node:net';
import type { Db } from '../store/connection.js';
import { unseal } from '../store/sealing.js';
import type { MailServer } from './transport.js';

export const SECURITIES = ['starttls', 'tls', 'none'] as const;

export interface Values {
  isOn: boolean;
  host: string;
  port: number;
  security: (typeof SECURITIES)[number];
  login: string;
  from: string;
}

const UNSET: Values = {
  isOn: false,
  host: '',
  port: 587,
  security: 'starttls',
  login: '',
  from: '',
};

export const PASSWORD_NEEDED =
  'The stored password was set for another server or login, or under another ESPALIER_SECRET_KEY. Enter it again in the mail settings.';

/** The password is sealed with where it goes, so that it can't be sent to another server. */
export const labelOf = ({ host, port, security, login }: Values) =>
  JSON.stringify(['mail', host, port, security, login]);

export async function readStored(db: Db): Promise<{ value: Values; sealed: Buffer | null }> {
  return (await db('mailSettings').first('value', 'sealed')) ?? { value: UNSET, sealed: null };
}

export function serverOf({ host, port, security, login, from }: Values, pass: string): MailServer {
  const place = `${isIPv6(host) ? `[${host}]` : host}:${port}`;
  const url = {
    starttls: `smtp://${place}?requireTLS=true`,
    tls: `smtps://${place}`,
    none: `smtp://${place}?ignoreTLS=true`,
  }[security];
  return { url, from, ...(login && { auth: { user: login, pass } }) };
}

export async function storedServer(db: Db): Promise<MailServer | undefined> {
  const { value, sealed } = await readStored(db);
  if (!value.isOn) return undefined;
  const password = sealed ? unseal(sealed, labelOf(value)) : '';
  const server = serverOf(value, password ?? '');
  return password === undefined ? { ...server, fault: PASSWORD_NEEDED } : server;
}
