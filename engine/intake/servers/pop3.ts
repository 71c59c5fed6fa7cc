/**
 * The few commands of RFC 1939 and 2595 that reading needs. node-pop3 has no STLS, leaves doubled
 * dots in the mail, and misses the end of one that two packets share.
 */
import { connect } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { known } from '../../collections.js';
import { LIMITS } from '../../limits.js';
import type { Account } from '../mailbox.js';
import { Lines } from './lines.js';
import { inWords, type Session, signInRefused, tlsOptions, unusable } from './session.js';

const STATUS_BYTES = 4096;
const DOT = 46;

/** The server said no, and the connection is still good. */
class Declined extends Error {}

class Pop3 {
  constructor(public lines: Lines) {}

  /** Without a command, reads the greeting. */
  async ask(command?: string): Promise<string> {
    if (command) this.lines.socket.write(`${command}\r\n`);
    const status = (await this.lines.next(STATUS_BYTES)).toString().trim();
    if (status.startsWith('+OK')) return status.slice(3).trim();
    if (status.startsWith('-ERR')) throw new Declined(status.slice(4));
    this.lines.socket.destroy();
    throw new Error('It doesn’t speak POP3');
  }

  /** Null if the answer is longer than `mostBytes`. */
  async read(
    command: string,
    mostBytes: number = LIMITS.incomingMailBytes,
  ): Promise<Buffer | null> {
    await this.ask(command);
    let [whole, size] = [Buffer.allocUnsafe(64 * 1024), 0];
    for (;;) {
      const sent = await this.lines.next(2 * LIMITS.incomingMailBytes);
      const line = sent[0] === DOT ? sent.subarray(1) : sent;
      if (line !== sent && /^\r?\n/.test(line.toString('latin1', 0, 2))) break;
      const end = size + line.length;
      if (end > whole.length && end <= mostBytes) whole = Buffer.concat([whole], 2 * end);
      if (end <= mostBytes) line.copy(whole, size);
      size = end;
    }
    return size > mostBytes ? null : whole.subarray(0, size);
  }
}

const declined = (explain: (error: Error) => Error) => (error: unknown) => {
  throw error instanceof Declined ? explain(error) : error;
};

/** Gives each mail's number in this session, by its lasting id. */
async function enter(pop: Pop3, account: Account): Promise<Map<string, string>> {
  await pop.ask();
  if (account.security === 'starttls') {
    const explain = (error: Error) => unusable(`The server offers no STARTTLS: ${inWords(error)}`);
    await pop.ask('STLS').catch(declined(explain));
    // What was read before the handshake is dropped with the old reader: anybody could have sent it.
    pop.lines = new Lines(connectTls({ ...tlsOptions(account), socket: pop.lines.socket }));
  }
  await pop.ask(`USER ${account.user}`).catch(declined(signInRefused));
  await pop.ask(`PASS ${account.password}`).catch(declined(signInRefused));
  const list = await pop.read('UIDL');
  if (!list) throw unusable('The mailbox holds too much mail to list. Delete some.');
  const entries = [...list.toString('latin1').matchAll(/^(\d+) +([!-~]{1,200})/gm)];
  return new Map(entries.map(([, number = '', id = '']) => [id, number]));
}

export async function openPop3(account: Account): Promise<Session> {
  const isTls = account.security === 'tls';
  const port = account.port ?? (isTls ? 995 : 110);
  const socket = isTls ? connectTls({ ...tlsOptions(account), port }) : connect(port, account.host);
  const pop = new Pop3(new Lines(socket));
  const hangUp = () => void [pop.lines.socket, socket].map((each) => each.destroy());
  const numbers = await enter(pop, account).catch((error: unknown) => {
    hangUp();
    throw error;
  });
  return {
    ids: [...numbers.keys()],
    async fetch(id, mostBytes) {
      const number = known(numbers, id);
      const size = Number((await pop.ask(`LIST ${number}`)).split(' ')[1]);
      const raw = size > mostBytes ? null : await pop.read(`RETR ${number}`, mostBytes);
      if (raw) return { raw, isTooLarge: false };
      return { raw: (await pop.read(`TOP ${number} 0`)) ?? Buffer.alloc(0), isTooLarge: true };
    },
    remove: async (id) => void (await pop.ask(`DELE ${known(numbers, id)}`)),
    isOpen: () => !pop.lines.socket.destroyed,
    // The server deletes only now. If that fails, the next poll asks it again.
    close: () => pop.ask('QUIT').then(hangUp, hangUp),
  };
}
