/** The cells of a workbook as text. Days become `YYYY-MM-DD`, and a formula its stored result. */
import { SaxesParser } from 'saxes';
import { LIMITS } from '../limits.js';
import { dayOfSerial } from './days.js';
import { type Row, rowAdder, tidied, tooLarge } from './rows.js';
import { damaged, unpack } from './zip.js';

type Attributes = Record<string, string | undefined>;
type Kind = 'day' | 'time' | 'number';

const PARTS = /^xl\/(workbook|_rels\/workbook\.xml|styles|sharedstrings|worksheets\/[^/]*)\.\w+$/;
/** The formats that every workbook has without listing them. */
const DAY_FORMATS = /^(1[4-7]|22|2[7-9]|3[016]|5[0-8])$/;
const TIME_FORMATS = /^(1[89]|2[01]|4[5-7])$/;

/** Calls `visit` as each element ends, with its own text and the names of those around it. */
function walk(
  part: Buffer | undefined,
  visit: (name: string, attributes: Attributes, text: string, around: string[]) => void,
): void {
  if (!part) return;
  const parser = new SaxesParser({ xmlns: false });
  const around: string[] = [];
  let text = '';
  const refuse = () => {
    throw damaged();
  };
  parser.on('error', refuse);
  parser.on('doctype', refuse);
  parser.on('opentag', ({ name }) => {
    if (around.push(name.slice(name.indexOf(':') + 1)) > LIMITS.xmlDepth) refuse();
    text = '';
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ attributes }) => visit(around.pop() ?? '', attributes, text, around));
  parser.write(part.toString()).close();
}

const unescaped = (text: string) =>
  tidied(text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))));

/** `rPh` holds the pronunciation of Japanese text. */
const isText = (name: string, around: string[]) => name === 't' && !around.includes('rPh');

function sharedStrings(part?: Buffer): string[] {
  const strings: string[] = [];
  let runs = '';
  walk(part, (name, _, text, around) => {
    if (isText(name, around)) runs += text;
    if (name !== 'si') return;
    strings.push(unescaped(runs));
    runs = '';
  });
  return strings;
}

function kindOf(id: string, code = ''): Kind {
  const letters = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  if (DAY_FORMATS.test(id) || /[dy]/i.test(letters)) return 'day';
  return TIME_FORMATS.test(id) || /[hs]/i.test(letters) ? 'time' : 'number';
}

function styleKinds(part?: Buffer): Kind[] {
  const codes = new Map<string, string | undefined>();
  const kinds: Kind[] = [];
  walk(part, (name, { numFmtId = '', formatCode }, _, around) => {
    const parent = around.at(-1);
    if (parent === 'numFmts') codes.set(numFmtId, formatCode);
    if (name === 'xf' && parent === 'cellXfs') kinds.push(kindOf(numFmtId, codes.get(numFmtId)));
  });
  return kinds;
}

interface Book {
  strings: string[];
  kinds: Kind[];
  /** Workbooks of old Macs count their days from 1904. */
  dayOffset: number;
  add: ReturnType<typeof rowAdder>;
}

function cellText({ t: type = 'n', s: style = '0' }: Attributes, value: string, book: Book) {
  if (!value) return '';
  if (type === 's') return book.strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return unescaped(value);
  const kind = book.kinds[Number(style)];
  const minutes = Math.round(number * 24 * 60);
  if (kind === 'time')
    return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  const day = kind === 'day' && dayOfSerial(number + book.dayOffset);
  return day || String(Number(number.toPrecision(15)));
}

const columnOf = (reference: string) =>
  [...reference.replace(/\d+$/, '')].reduce((sum, it) => sum * 26 + parseInt(it, 36) - 9, 0) - 1;

function readSheet(part: Buffer, book: Book): Row[] {
  const rows: Row[] = [];
  let [cells, value, number, column]: [string[], string, number, number] = [[], '', 0, -1];
  walk(part, (name, attributes, text, around) => {
    if (name === 'v' || isText(name, around)) value += text;
    if (name === 'c') {
      column = attributes.r ? columnOf(attributes.r) : column + 1;
      const cell = cellText(attributes, value, book);
      if (cell && !(column < LIMITS.tableColumns)) throw tooLarge(LIMITS.tableColumns, 'columns');
      if (cell) cells[column] = cell;
      value = '';
    }
    if (name !== 'row') return;
    number = /^\d{1,7}$/.test(attributes.r ?? '') ? Number(attributes.r) : number + 1;
    book.add(rows, number, cells);
    [cells, column] = [[], -1];
  });
  return rows;
}

/** The sheets that are neither hidden nor empty, in their order. */
export function readXlsx(bytes: Buffer): { name: string; rows: Row[] }[] {
  const parts = unpack(bytes, (path) => PARTS.test(path));
  if (!parts.has('xl/workbook.xml')) throw damaged();
  const paths = new Map<string | undefined, string>();
  walk(parts.get('xl/_rels/workbook.xml.rels'), (_, { Id, Target = '' }) => {
    paths.set(Id, `xl/${Target.toLowerCase().replace(/^\/?xl\//, '')}`);
  });
  const book: Book = {
    strings: sharedStrings(parts.get('xl/sharedstrings.xml')),
    kinds: styleKinds(parts.get('xl/styles.xml')),
    ...{ dayOffset: 0, add: rowAdder() },
  };
  // By part, so that one that is listed many times is read once.
  const names = new Map<Buffer, string>();
  walk(parts.get('xl/workbook.xml'), (name, attributes) => {
    if (/^(1|true)$/.test(attributes.date1904 ?? '')) book.dayOffset = 1462;
    if (name !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
    const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
    const part = parts.get(paths.get(id) ?? '');
    if (part) names.set(part, tidied(attributes.name ?? ''));
  });
  return [...names]
    .map(([part, name]) => ({ name, rows: readSheet(part, book) }))
    .filter(({ rows }) => rows.length);
}
