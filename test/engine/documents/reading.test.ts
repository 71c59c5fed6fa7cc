import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { extractText } from '../../../engine/documents/reading/extract.js';
import { formatOf } from '../../../engine/documents/reading/formats.js';
import { LIMITS } from '../../../engine/limits.js';
import { sampleFile } from '../../support/documents.js';

const WORDS = 'Sample offer\nCafé counter\nOak\nAsh & elm';
const read = (name, bytes) => extractText(formatOf({ name, type: '' }), Buffer.from(bytes));

test.each(['docx', 'xlsx', 'pptx', 'odt', 'ods'])('the text of a .%s is read', async (ending) => {
  expect(await read(`A.${ending.toUpperCase()}`, sampleFile(ending))).toBe(WORDS);
});

test.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'])(
  'text and HTML in %s',
  async (encoding) => {
    const saved = (text) => iconv.encode(text, encoding, { addBOM: true });
    expect(await read('a.txt', saved(WORDS.replaceAll('\n', '\r\n')))).toBe(WORDS);
    const html =
      '<style>b{}</style><h1>Sample offer</h1><p>Caf<b>é</b> counter<br>Oak<script>no</script><p>Ash &amp; elm';
    expect(await read('a.html', saved(html))).toBe(WORDS);
  },
);

test('HTML is read in the encoding that it names', async () => {
  expect(await read('a.htm', iconv.encode('<meta charset="koi8-r">Дуб', 'koi8-r'))).toBe('Дуб');
});

test('what PostgreSQL can’t store is left out', async () => {
  expect(await read('a.txt', 'plain\0text \u0007here')).toBe('plain text here');
});

test('a file that expands hugely is read only as far as the limit', async () => {
  const xml = `<d>${'<p><t>many words</t></p>'.repeat(200_000)}`;
  const text = await read('a.docx', zipSync({ 'word/document.xml': strToU8(xml) }, { level: 1 }));
  expect(Math.round(text.length / 100)).toBe(LIMITS.readCharacters / 100);
});

test('the ending counts before the type', () => {
  expect(formatOf({ name: 'a.csv', type: 'application/vnd.ms-excel' })).toBe('plain');
  expect(formatOf({ name: 'scan', type: 'application/pdf' })).toBe('pdf');
  expect(formatOf({ name: 'a.dwg', type: 'application/octet-stream' })).toBeUndefined();
});
