import { isIP } from 'node:net';
import { conflict } from '../../refusal.js';
import type { Account } from '../mailbox.js';
import { oneLine } from '../read/head.js';

export const PATIENCE_MS = 15_000;

export interface Fetched {
  /** Only the headers, of a mail that is too large. */
  raw: Buffer;
  isTooLarge: boolean;
}

/** One visit to a mailbox, by either protocol. */
export interface Session {
  /** What the server calls its mails, the oldest first. */
  ids: string[];
  /** Null if the mail has gone meanwhile. With a limit of 0, gives only the headers. */
  fetch(id: string, mostBytes: number): Promise<Fetched | null>;
  remove(id: string): Promise<void>;
  isOpen(): boolean;
  close(): Promise<void>;
}

export const tlsOptions = ({ host, caCertificate }: Account) => ({
  host,
  ca: caCertificate || undefined,
  servername: isIP(host) ? undefined : host,
});

export function inWords(error: unknown): string {
  const { responseText, message, code } = error as NodeJS.ErrnoException & {
    responseText?: string;
  };
  return oneLine(responseText || message || String(code), 300).replace(/\.?$/, '.');
}

export const unusable = (reason: string) => conflict('mailbox_unusable', reason);

export const signInRefused = (error: unknown) =>
  unusable(`The server refuses the account or its password: ${inWords(error)}`);
