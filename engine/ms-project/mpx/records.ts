/** An MPX file is lines of separated fields. The first line names the separator and the code page. */
import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { quoted } from '../../exchange/losses.js';
import { wideEncoding } from '../../files/unicode.js';
import { countRecords, unreadable } from '../reading.js';

export interface MpxRecord {
  line: number;
  type: number;
  fields: string[];
}

const HEADER = /^[ \t]{0,9}"?MPX"?([^\p{L}\d\r\n "])(.*)/imu;
const HEAD_CHARACTERS = 4096;
const CODE_PAGES: Record<string, string> = { ansi: 'windows-1252', mac: 'macintosh' };
const MOST_FIELDS = 1000;

/** Stands for a line break in a note. */
export const NOTE_BREAK = '\x7f';

const headerIn = (text: string) => HEADER.exec(text.slice(0, HEAD_CHARACTERS));

function encodingOf(bytes: Buffer): string {
  // An editor that saves as UTF-8 leaves the old code page in the first line.
  if (isAscii(bytes) || isUtf8(bytes)) return 'utf-8';
  const [, separator = ',', rest = ''] =
    headerIn(bytes.toString('latin1', 0, HEAD_CHARACTERS)) ?? [];
  const named = rest.split(separator)[2]?.replace(/["\s]/g, '').toLowerCase() || 'ansi';
  const encoding = Object.hasOwn(CODE_PAGES, named) ? (CODE_PAGES[named] as string) : named;
  if (/^(\d+|(windows|cp|iso|mac|gb|big|shift|koi|euc)[\w-]*)$/.test(encoding)) {
    if (iconv.encodingExists(encoding)) return encoding;
  }
  throw unreadable(
    `The file is not in the code page ${quoted(named)} that it names. Save it as UTF-8.`,
  );
}

export const decodeMpx = (bytes: Buffer): string =>
  iconv.decode(bytes, wideEncoding(bytes) ?? encodingOf(bytes)).replace(/\r\r?\n?/g, '\n');

export const isMpx = (text: string): boolean => !!headerIn(text);

class Scanner {
  line = 1;
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly separator: string,
  ) {}

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  private inQuotes(): string {
    const { text } = this;
    let end = text.indexOf('"', this.at + 1);
    while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
    if (end < 0) throw unreadable(`Line ${this.line}: a quotation mark is never closed.`);
    const value = text.slice(this.at + 1, end).replaceAll('""', '"');
    for (const character of value) if (character === '\n') this.line++;
    this.at = end + 1;
    return value;
  }

  private field(): string {
    const { text, separator } = this;
    let from = this.at;
    while (text[from] === ' ') from++;
    const isQuoted = text[from] === '"';
    this.at = from;
    const opening = isQuoted ? this.inQuotes() : '';
    from = this.at;
    while (!this.isAtEnd && text[this.at] !== separator && text[this.at] !== '\n') this.at++;
    return opening + text.slice(from, this.at).trimEnd();
  }

  /** With no empty fields at its end, which spreadsheets add. */
  record(): string[] {
    const fields = [];
    do {
      if (fields.push(this.field()) > MOST_FIELDS)
        throw unreadable(`Line ${this.line} has more fields than any record of MPX.`);
    } while (this.text[this.at++] === this.separator);
    this.line++;
    while (fields.at(-1) === '') fields.pop();
    return fields;
  }
}

export function recordsOf(text: string): { records: MpxRecord[]; separator: string } {
  const header = headerIn(text);
  const separator = header?.[1] ?? ',';
  const scanner = new Scanner(text.slice(header?.index).replace('\x1a', ''), separator);
  scanner.line = text.slice(0, header?.index).split('\n').length;
  scanner.record();
  const records: MpxRecord[] = [];
  while (!scanner.isAtEnd) {
    const { line } = scanner;
    const [type, ...fields] = scanner.record();
    if (type === undefined) continue;
    if (!/^\d{1,3}$/.test(type)) {
      throw unreadable(
        `Line ${line} begins with ${quoted(type)}, and not with a record’s number and the ` +
          `separator ${separator === '\t' ? 'tab' : quoted(separator)} that the first line has.`,
      );
    }
    countRecords(records.push({ line, type: Number(type), fields }));
  }
  return { records, separator };
}
