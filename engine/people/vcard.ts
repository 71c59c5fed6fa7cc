/** vCard 3.0 (RFC 2426), which more address books read than 4.0. */
import type { Contact, Kind } from './schemas.js';

export interface Card {
  id: string;
  name: string;
  kind: Kind;
  jobTitle: string;
  email: string | null;
  contacts: Contact[];
  tags: string[];
  /** The names of the companies and departments around it, the top first. */
  within: string[];
  photo?: { type: string; bytes: Buffer };
}

const LINE_OCTETS = 75;

const text = (value: string) =>
  value
    .replace(/[\\,;]/g, '\\$&')
    .replace(/\r\n|[\r\n\u0085\u2028\u2029]/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');

/** The space that continues a line counts, and no character is cut in two. */
function folded(line: string): string {
  const bytes = Buffer.from(line);
  const parts: string[] = [];
  for (let start = 0; start < bytes.length;) {
    let end = start + LINE_OCTETS - (start ? 1 : 0);
    while (((bytes[end] ?? 0) & 0xc0) === 0x80) end--;
    parts.push(bytes.toString('utf8', start, end));
    start = end;
  }
  return `${parts.join('\r\n ')}\r\n`;
}

/** Espalier keeps a name whole, so its last word has to stand for the family name. */
function nameParts({ name, kind }: Card): string {
  const given = kind === 'person' ? name.split(/\s+/) : [name];
  const family = given.pop() ?? '';
  return `${text(family)};${text(given.join(' '))};;;`;
}

/** The format has no free labels. Apple's way of giving one is read widely, and harms nobody. */
function contactLines(contacts: Contact[]): string[] {
  const labelled = contacts.flatMap(({ label, email, phone, mobile, fax, address, web }) =>
    [
      email && `EMAIL;TYPE=INTERNET:${text(email)}`,
      phone && `TEL;TYPE=VOICE:${text(phone)}`,
      mobile && `TEL;TYPE=CELL:${text(mobile)}`,
      fax && `TEL;TYPE=FAX:${text(fax)}`,
      address && `ADR:;;${text(address)};;;;`,
      web && `URL:${new URL(web).href}`,
    ].flatMap((line) => (line ? { line, label } : [])),
  );
  return labelled.flatMap(({ line, label }, index) => [
    `item${index + 1}.${line}`,
    `item${index + 1}.X-ABLabel:${text(label)}`,
  ]);
}

export function writeCard(card: Card): string {
  const { id, name, kind, jobTitle, email, contacts, tags, within, photo } = card;
  const units = kind === 'person' ? within : [...within, name];
  const notes = contacts.flatMap(({ label, note }) => (note ? `${label}: ${note}` : []));
  const format = photo?.type.replace('image/', '').toUpperCase();
  return [
    'BEGIN:VCARD',
    'VERSION:3.0',
    `UID:${id}`,
    `FN:${text(name)}`,
    `N:${nameParts(card)}`,
    kind === 'company' && 'X-ABShowAs:COMPANY',
    units.length && `ORG:${units.map(text).join(';')}`,
    jobTitle && `TITLE:${text(jobTitle)}`,
    email && `EMAIL;TYPE=INTERNET,PREF:${text(email)}`,
    ...contactLines(contacts),
    notes.length && `NOTE:${text(notes.join('\n'))}`,
    tags.length && `CATEGORIES:${tags.map(text).join(',')}`,
    photo && `PHOTO;ENCODING=b;TYPE=${format}:${photo.bytes.toString('base64')}`,
    'END:VCARD',
  ]
    .map((line) => (typeof line === 'string' && line ? folded(line) : ''))
    .join('');
}

export function fileNameFor(name: string): string {
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['contact'];
  return `${[...words.join('-')].slice(0, 60).join('')}.vcf`;
}
