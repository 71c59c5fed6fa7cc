/** A workbook of one sheet. A formula takes an `f` element, and none is ever written. */
import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { columnLetter } from '../tables/rows.js';
import { clipped } from '../text.js';
import { type Cell, FORMULA } from './csv.js';
import type { CellType, Table } from './table.js';

/** Excel calls a file with a longer cell damaged. */
const CELL_CHARACTERS = 32_767;
const DAYS_BEFORE_1970 = 25_569;
/** Before March 1900, spreadsheets disagree on the day that a number stands for. */
const FIRST_SERIAL = 61;
const BATCH = 500;

const OFFICE = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;
const RELATED = `${OFFICE}/officeDocument/2006/relationships`;
const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const XLSX_TYPE = `${TYPE}.sheet`;

const STYLES = {
  plain: '',
  header: 'fontId="1" applyFont="1" quotePrefix="1"',
  // Keeps it a text even after somebody has edited the cell.
  quoted: 'quotePrefix="1"',
  amount: 'numFmtId="4" applyNumberFormat="1"',
  // These two show in the reader's own order of day and month.
  day: 'numFmtId="14" applyNumberFormat="1"',
  time: 'numFmtId="22" applyNumberFormat="1"',
};
const styled = (style: keyof typeof STYLES) => `s="${Object.keys(STYLES).indexOf(style)}"`;

/** What XML can't hold is written `_x0001_`, so a text that looks like that is escaped too. */
const escaped = (text: string) =>
  text
    .toWellFormed()
    .replace(
      /_(?=x[\da-f]{4})|[^\t\n\r -\uFFFD]/gi,
      (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function textCell(place: string, text: string, style?: 'header'): string {
  const look = styled(style ?? (FORMULA.test(text) ? 'quoted' : 'plain'));
  const content = escaped(clipped(text, CELL_CHARACTERS));
  return `<c r="${place}" ${look} t="inlineStr"><is><t xml:space="preserve">${content}</t></is></c>`;
}

const serialOf = (text: string) =>
  Date.parse(`${text.slice(0, 10)}T${text.slice(11) || '00:00:00'}Z`) / 86_400_000 +
  DAYS_BEFORE_1970;

function cellOf(place: string, cell: Cell, type?: CellType): string {
  if (cell === null || cell === undefined || cell === '') return '';
  const numeric = (value: number, style: keyof typeof STYLES) =>
    `<c r="${place}" ${styled(style)}><v>${value}</v></c>`;
  if (typeof cell === 'number') return numeric(cell, type === 'amount' ? type : 'plain');
  if (type !== 'day' && type !== 'time') return textCell(place, cell);
  const serial = serialOf(cell);
  return serial >= FIRST_SERIAL
    ? numeric(serial, cell.includes(':') ? 'time' : 'day')
    : textCell(place, cell);
}

function* sheetOf({ columns, rows }: Table): Generator<string> {
  const letters = columns.map((_, at) => columnLetter(at));
  const widths = columns.map(({ label }, at) => {
    const lengths = rows.slice(0, BATCH).map((row) => String(row[at] ?? '').length);
    const width = Math.min(60, Math.max(label.length + 2, ...lengths) + 3);
    return `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`;
  });
  const header = columns.map(({ label }, at) => textCell(`${letters[at]}1`, label, 'header'));
  yield (
    `${HEAD}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' +
    `</sheetView></sheetViews><cols>${widths.join('')}</cols>` +
    `<sheetData><row r="1">${header.join('')}</row>`
  );

  const rowOf = (cells: Cell[], number: number) => {
    const all = cells.map((cell, at) => cellOf(`${letters[at]}${number}`, cell, columns[at]?.type));
    return `<row r="${number}">${all.join('')}</row>`;
  };
  for (let first = 0; first < rows.length; first += BATCH) {
    const batch = rows.slice(first, first + BATCH);
    yield batch.map((cells, at) => rowOf(cells, first + at + 2)).join('');
  }
  yield `</sheetData><autoFilter ref="A1:${letters.at(-1)}${rows.length + 1}"/></worksheet>`;
}

function relationships(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target]) => `<Relationship Id="${type}" Type="${RELATED}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${OFFICE}/package/2006/relationships">${each.join('')}</Relationships>`;
}

const font = (weight = '') => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const fill = (pattern: string) => `<fill><patternFill patternType="${pattern}"/></fill>`;
const cellStyles = Object.values(STYLES).map((style) => `<xf xfId="0" ${style}/>`);

const partsFor = (name: string) => ({
  '[Content_Types].xml': `<Types xmlns="${OFFICE}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
    <Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>
    <Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({
    worksheet: 'worksheets/sheet1.xml',
    styles: 'styles.xml',
  }),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATED}"><bookViews><workbookView/></bookViews>
    <sheets><sheet name="${escaped(name)}" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet ${MAIN}><fonts count="2">${font()}${font('<b/>')}</fonts>
    <fills count="2">${fill('none')}${fill('gray125')}</fills>
    <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
    <cellXfs count="${cellStyles.length}">${cellStyles.join('')}</cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
});

export function xlsxFile(table: Table): Readable {
  const zip = new ZipFile();
  for (const [path, xml] of Object.entries(partsFor(table.name)))
    zip.addBuffer(Buffer.from(HEAD + xml), path);
  const sheet = Readable.from(sheetOf(table), { objectMode: false });
  const file = zip.outputStream as Readable;
  sheet.on('error', (error) => file.destroy(error));
  zip.addReadStream(sheet, 'xl/worksheets/sheet1.xml');
  zip.end();
  return file;
}
