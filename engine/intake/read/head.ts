/** A mail's headers, which decide whether its body is read at all. */
import { createHash } from 'node:crypto';
import { type AddressObject, type HeaderValue, simpleParser } from 'mailparser';
import { addressIn } from '../../actions/recipients.js';
import { textOf } from '../../files/unicode.js';
import { LIMITS } from '../../limits.js';
import { clipped } from '../../text.js';

const MOST_HEAD_BYTES = 256 * 1024;
const SUBJECT_CHARACTERS = 1_000;
const REFERENCES = 20;

export interface Sender {
  name: string;
  /** In lower case. */
  address: string;
}

export interface Head {
  /** The same for every delivery of one mail, whichever way it is fetched. */
  fingerprint: string;
  /** Null unless there is exactly one. */
  from: Sender | null;
  /** In lower case, those of this delivery first. */
  recipients: string[];
  subject: string;
  messageId: string | null;
  /** The Message-IDs of what it answers, the nearest first. */
  references: string[];
  date: Date | null;
  priority: 'low' | 'normal' | 'high';
  /** Every header of a name in lower case, from the top, unfolded and not decoded. */
  all(name: string): string[];
}

export const oneLine = (text: string, length: number): string =>
  clipped(
    text
      .replace(/\p{Bidi_Control}/gu, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
    length,
  );

const idsIn = (text = ''): string[] => text.match(/<[!-;=?-~]{1,500}>/g) ?? [];

function split(raw: Buffer): [string, Buffer] {
  const start = raw.toString('latin1', 0, MOST_HEAD_BYTES);
  const end = /\r?\n\r?\n/.exec(start);
  const head = raw.subarray(0, end?.index ?? start.length);
  // Old programs put Latin-1 into headers as it is.
  const text = textOf(head);
  return [text, raw.subarray(head.length + (end?.[0].length ?? 0))];
}

const addressesOf = (header: HeaderValue | undefined) =>
  ([header ?? []].flat() as AddressObject[])
    .flatMap(({ value }) => value)
    .flatMap((entry) => entry.group ?? entry);

function senderOf(header: HeaderValue | undefined): Sender | null {
  const [first, second] = addressesOf(header);
  const address = !second && addressIn(first?.address ?? '')?.address.toLowerCase();
  return address ? { name: oneLine(first?.name ?? '', LIMITS.nameCharacters), address } : null;
}

/**
 * The Message-ID alone won't do: some mail has none, and some devices always write the same. Where
 * there is none, only the path tells two like mails apart.
 */
function fingerprintOf(all: Head['all'], body: Buffer): string {
  const names = ['message-id', 'from', 'date', 'subject'];
  if (!all('message-id').length) names.push('received');
  return createHash('sha256')
    .update(JSON.stringify(names.map(all)))
    .update(body.toString('latin1').replaceAll('\r', '').trimEnd(), 'latin1')
    .digest('hex');
}

export async function readHead(raw: Buffer): Promise<Head> {
  const [text, body] = split(raw);
  const parsed = await simpleParser(`${text}\r\n\r\n`, { skipHtmlToText: true });
  const lines = (parsed.headerLines ?? []).map(({ key, line }) => ({
    name: key,
    value: line
      .slice(line.indexOf(':') + 1)
      .replace(/\s+/g, ' ')
      .trim(),
  }));
  const all = (name: string) =>
    lines.filter((line) => line.name === name).map((line) => line.value);
  const header = (name: string) => parsed.headers?.get(name);
  const delivered = ['x-original-to', 'delivered-to', 'envelope-to'].flatMap(all);
  const written = [...addressesOf(header('to')), ...addressesOf(header('cc'))];
  const earlier = [...idsIn(all('in-reply-to')[0]), ...idsIn(all('references')[0]).reverse()];
  const date = new Date(all('date')[0] ?? NaN);
  return {
    fingerprint: fingerprintOf(all, body),
    from: all('from').length === 1 ? senderOf(header('from')) : null,
    recipients: [...delivered, ...written.map((entry) => entry.address ?? '')].map((address) =>
      address.replace(/^<|>$/g, '').toLowerCase(),
    ),
    subject: oneLine(parsed.subject ?? '', SUBJECT_CHARACTERS),
    messageId: idsIn(parsed.messageId)[0] ?? null,
    references: [...new Set(earlier)].slice(0, REFERENCES),
    date: isNaN(date.getTime()) ? null : date,
    priority: (header('priority') as Head['priority'] | undefined) ?? 'normal',
    all,
  };
}
