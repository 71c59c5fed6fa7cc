import { buffer, text as readAll } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { text } from '../../../engine/export/columns.js';
import { fileOf } from '../../../engine/export/file.js';
import { tabulate } from '../../../engine/export/tabulate.js';
import { LIMITS } from '../../../engine/limits.js';

const seeded = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 40) };
const tableOf = (types, ...rows) => ({
  name: 'sample',
  columns: types.map((type) => ({ label: type, type })),
  rows,
});

/** The cells below the header. It throws unless every part is XML. */
async function cellsOf(table) {
  const cells = [];
  const parts = unzipSync(await buffer(fileOf(table, 'xlsx').content));
  for (const [path, bytes] of Object.entries(parts)) {
    const parser = new SaxesParser();
    if (path.includes('sheet1')) {
      parser.on('opentag', ({ name, attributes }) => {
        expect(name).not.toBe('f');
        if (name === 'c') cells.push({ ...attributes, value: '' });
      });
      parser.on('text', (piece) => cells.length && (cells.at(-1).value += piece));
    }
    parser.write(strFromU8(bytes)).close();
  }
  return cells.slice(table.columns.length);
}

const pieces = ['=', '+', '-', '@', '＝', ',', ';', '"', ' ', '\t', '\r', '\n', '\x01', '\uFFFF'];
const nasty = fc
  .array(fc.constantFrom(...pieces, '<f>', '&', '_x0041_', '😀', 'a', '1'), { minLength: 1 })
  .map((parts) => parts.join(''));
const texts = fc.array(nasty, { minLength: 1, maxLength: 30 });
const ofTexts = (row) =>
  tableOf(
    row.map(() => 'text'),
    row,
  );

test('any text is the same text in a workbook', () =>
  fc.assert(
    fc.asyncProperty(texts, async (row) => {
      const unescaped = (value) =>
        value.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
      const cells = await cellsOf(ofTexts(row));
      expect(cells.map(({ t, value }) => [t, unescaped(value)])).toEqual(
        row.map((each) => ['inlineStr', each]),
      );
    }),
    seeded,
  ));

test.each([
  ['csv', ',', /[;\t\r\n]/],
  ['csv-semicolon', ';', /[,\t\r\n]/],
])('no cell of %s is a formula, even where it is split wrongly', (format, delimiter, wrongly) =>
  fc.assert(
    fc.asyncProperty(texts, async (row) => {
      const file = await readAll(fileOf(ofTexts(row), format).content);
      const [, cells] = parse(file, { delimiter, bom: true, record_delimiter: '\r\n' });
      expect(cells.map((cell) => cell.replaceAll("'", ''))).toEqual(row);
      for (const part of cells.flatMap((cell) => cell.split(wrongly)))
        expect(part).not.toMatch(/^ *[=+\-@＝]/);
    }),
    seeded,
  ),
);

test('numbers, days and times are typed in a workbook, and spelled for each CSV', async () => {
  const table = tableOf(
    ['number', 'amount', 'day', 'time', 'text', 'text'],
    [-1.5, 1200.5, '2027-03-01', '2027-03-01 18:00:00', null, '1.2'],
  );
  expect((await cellsOf(table)).map(({ r, t, value }) => [r, t, value])).toEqual([
    ['A2', undefined, '-1.5'],
    ['B2', undefined, '1200.5'],
    ['C2', undefined, '46447'],
    ['D2', undefined, '46447.75'],
    ['F2', 'inlineStr', '1.2'],
  ]);
  const lineOf = async (format) => (await readAll(fileOf(table, format).content)).split('\r\n')[1];
  expect(await lineOf('csv')).toBe('-1.5,1200.5,"2027-03-01","2027-03-01 18:00:00",,"1.2"');
  expect(await lineOf('csv-semicolon')).toBe(
    '-1,5;1200,5;"2027-03-01";"2027-03-01 18:00:00";;"1.2"',
  );
});

test('a text is cut to what a cell of a workbook holds', async () => {
  const [{ value }] = await cellsOf(tableOf(['text'], ['x'.repeat(40_000)]));
  expect(value).toHaveLength(32_767);
});

test('a list past a limit is refused, not cut short', async () => {
  const read = (...pages) =>
    tabulate(
      { timeZone: 'UTC' },
      { columns: [text('Name', 'name')] },
      pages.map(([count, name = 'x']) => ({ items: Array(count).fill({ name }) })),
    );
  expect((await read([LIMITS.exportRows - 1], [1])).rows).toHaveLength(LIMITS.exportRows);
  await expect(read([LIMITS.exportRows], [1])).rejects.toThrow('up to 50,000 rows');
  const long = 'x'.repeat(LIMITS.exportCharacters / 1000);
  await expect(read([1000, long], [1])).rejects.toThrow('up to 50,000,000 characters');
});
