import iconv from 'iconv-lite';
import { LIMITS } from '../../../engine/limits.js';
import { readTable } from '../../../engine/tables/read.js';
import { sheetRows, workbook, zipped } from '../../support/xlsx.js';

const knows = (header) => /^(title|due|summary)$/i.test(header);
const read = (file, options) => readTable(Buffer.from(file), knows, options);
const cells = (file, options) => read(file, options).rows.map((row) => row.cells);

describe('CSV', () => {
  test.each([
    ['utf-32le', 'Größe ändern'],
    ['utf-16be', 'Größe ändern'],
    ['windows-1252', 'Contenu en français, “5 €”'],
    ['windows-1252', 'GRÖßE B×H'],
    ['macintosh', 'Tür öffnen, Größe ändern'],
    ['cp850', 'Tür öffnen, Größe ändern'],
    ['windows-1250', 'Błąd podczas zapisywania ustawień użytkownika się powtarza'],
    ['windows-1251', 'Не открывается страница настроек после обновления программы на сервере'],
    ['shift_jis', '設定の画面がひらかないので、ログインすることができません。しらべてください。'],
  ])('in %s', (encoding, text) => {
    expect(cells(iconv.encode(`Title;Due\n${text};x`, encoding))).toEqual([[text, 'x']]);
  });

  test('an encoding that the file doesn’t show is asked for', () => {
    const file = iconv.encode('Title\nOne\n登录失败', 'gbk');
    expect(() => read(file)).toThrow(/Line 3 isn’t UTF-8.*Choose the encoding/);
    expect(() => read(file, { encoding: 'utf-8' })).toThrow(/Line 3 isn’t in the encoding utf-8/);
    expect(() => read(file, { encoding: 'runes' })).toThrow(/no encoding called “runes”/);
    expect(cells(file, { encoding: 'gbk' })[1]).toEqual(['登录失败']);
  });

  test('rows are counted as a spreadsheet counts them', () => {
    const file =
      'sep=;\nSummary\n\nTitle;Due\n"two\nlines";1\n;\n\nTitle;Due\nlast, 5" long;\'=2\n';
    expect(read(file)).toMatchObject({
      headers: ['Title', 'Due'],
      reading: { headerRow: 3, separator: 'semicolon' },
      rows: [
        { number: 4, cells: ['two\nlines', '1'] },
        { number: 8, cells: ['last, 5" long', '=2'] },
      ],
    });
  });

  test('a last row of totals is left out, with a warning', () => {
    expect(read('```\nTitle,Due\nA,1\nTotal,1\n```')).toMatchObject({
      rows: [{ cells: ['A', '1'] }],
      warnings: ['Row 4 is a total, and is left out.'],
    });
  });

  test('a single column keeps its commas', () => {
    expect(cells('My list\nTitle\nRed, green\nBlue, too')).toEqual([['Red, green'], ['Blue, too']]);
  });

  test('a known word among the values isn’t taken for the header', () => {
    expect(read('Liste\nEmne;Frist\nA;1\nSummary;2').headers).toEqual(['Emne', 'Frist']);
    expect(read('Emne;Frist\nA;1\nB;2', { headerRow: 2 }).headers).toEqual(['A', '1']);
  });

  test('a row with too many cells is a fault', () => {
    expect(read('Title,Due\nRed, green,2027-03-01').faults).toMatchObject([
      { row: 2, column: 'C' },
    ]);
  });
});

describe('xlsx', () => {
  const parts = {
    'xl/sharedStrings.xml':
      '<sst><si><t>Title</t></si><si><r><t>Bold </t></r><r><t>and_x000D_not</t></r><rPh><t>no</t></rPh></si></sst>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0 &quot;days&quot;"/></numFmts><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="46"/><xf numFmtId="164"/></cellXfs></styleSheet>',
  };
  const rows =
    '<row r="2"><c r="B2" t="s"><v>0</v></c><c t="str"><v>Due</v></c></row>' +
    '<row r="5"><c r="B5" t="s"><v>1</v></c><c s="1"><v>46447.5</v></c><c s="2"><v>1.0625</v></c>' +
    '<c r="F5" s="3"><f>1+2</f><v>0.30000000000000004</v></c><c r="XFD5" s="1"/></row>';

  test('shared and rich text, days, times, formulas and gaps', () => {
    expect(read(workbook({ Issues: rows }, parts))).toMatchObject({
      headers: ['A', 'Title', 'Due', 'D', 'E', 'F'],
      rows: [{ number: 5, cells: ['', 'Bold and\nnot', '2027-03-01', '25:30', '', '0.3'] }],
    });
    const ofMac = workbook(
      { Issues: rows },
      { ...parts, properties: '<workbookPr date1904="1"/>' },
    );
    expect(cells(ofMac)[0][2]).toBe('2031-03-02');
  });

  test('the sheet with known headers is read, unless another is chosen', () => {
    const [cover, list] = [sheetRows([['Cover'], ['Hello']]), sheetRows([['Title'], ['A']])];
    const file = workbook({ '.Hidden': list, Cover: cover, Empty: '', List: list });
    expect(read(file)).toMatchObject({
      reading: { sheet: 'List', sheets: ['Cover', 'List'] },
      warnings: [expect.stringContaining('only “List”')],
    });
    expect(cells(file, { sheet: 'Cover' })).toEqual([['Hello']]);
    expect(() => read(file, { sheet: 'Gone' })).toThrow(/no sheet “Gone”/);
  });

  test('it is refused when it unpacks to too much, whatever sizes it states', () => {
    const file = zipped({ 'xl/workbook.xml': ' '.repeat(LIMITS.xlsxExpandedBytes + 1) });
    file.writeUInt32LE(10, 22);
    expect(() => read(file)).toThrow(/Unpacked, the file is larger than 30 MB/);
  });
});

const longText = { 'xl/sharedStrings.xml': `<si><t>${'x'.repeat(1e6)}</t></si>` };
const wideRow = '<row><c r="BXX1"><v>1</v></c></row>';
test.each([
  ['nothing', ' \n,,\n', /is empty/],
  ['an open quotation', 'Title,Due\n\nA,1\n"B,2\nC,3', /Row 4 has a quotation mark/],
  ['xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old xls/],
  ['a page', '<html><table>', /HTML/],
  ['another zip', zipped({ 'word/document.xml': '<a/>' }), /no xlsx workbook/],
  ['half a workbook', workbook({ A: sheetRows([['Title']]) }).subarray(0, 330), /damaged/],
  ['a doctype', zipped({ 'xl/workbook.xml': '<!DOCTYPE a [<!ENTITY b "c">]><a/>' }), /damaged/],
  ['too many rows', 'a\n'.repeat(LIMITS.tableRows + 1), /50,000 rows/],
  ['too many columns', 'Title,'.repeat(LIMITS.tableColumns + 1), /2,000 columns/],
  ['a far column', workbook({ A: '<row><c r="XFD1"><v>1</v></c></row>' }), /2,000 columns/],
  [
    'one long text in many cells',
    workbook({ A: '<row><c t="s"><v>0</v></c></row>'.repeat(40) }, longText),
    /characters/,
  ],
  [
    'too many cells',
    workbook({ A: wideRow.repeat(LIMITS.tableCells / LIMITS.tableColumns + 1) }),
    /5,000,000 cells/,
  ],
])('%s is refused', (_, file, message) => {
  expect(() => read(file)).toThrow(message);
});
