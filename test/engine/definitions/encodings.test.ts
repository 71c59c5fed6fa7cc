import iconv from 'iconv-lite';
import { compile } from '../../../engine/definitions/compile.js';
import * as d from '../../support/diagram.js';

const NAME = 'Prüfung “€”';
const xml = d.diagram(d.start(), d.step('Prüfen', { name: NAME }), d.path('start', 'Prüfen'));
const declaring = (encoding) => xml.replace('UTF-8', encoding);

test.each([
  ['UTF-8 with a byte-order mark', iconv.encode(xml, 'utf-8', { addBOM: true })],
  ['UTF-16 LE', iconv.encode(declaring('UTF-16'), 'utf-16le', { addBOM: true })],
  ['UTF-16 BE without a mark, declared as UTF-8', iconv.encode(xml, 'utf-16be')],
  ['UTF-32', iconv.encode(xml, 'utf-32le', { addBOM: true })],
  ['Windows-1252', iconv.encode(declaring('windows-1252'), 'windows-1252')],
  ['Windows-1252 declared as Latin-1', iconv.encode(declaring('ISO-8859-1'), 'windows-1252')],
  ['UTF-8 still declared as Latin-1', Buffer.from(declaring('ISO-8859-1'))],
  ['UTF-8 declared as UTF-16', Buffer.from(declaring('utf-16'))],
  [
    'empty lines first, and Windows line ends',
    Buffer.from(`\n\n${xml}\n\n`.replaceAll('\n', '\r\n')),
  ],
])('%s reads as the clean file does', (_, bytes) => {
  const result = compile(bytes);
  expect(result.models).toEqual(compile(Buffer.from(xml)).models);
  expect(result.models[0].nodes[1].name).toBe(NAME);
  expect(result.xml).toMatch(/^<\?xml version="1.0" encoding="UTF-8"\?>/);
});

test('an encoding that the file doesn’t name is not guessed', () => {
  expect(compile(iconv.encode(xml, 'windows-1252')).problems).toMatchObject([
    { code: 'wrong_encoding', message: expect.stringMatching(/^Line 4 .* Save the file as UTF-8/) },
  ]);
  expect(compile(Buffer.from(d.sequence('A').replace('UTF-8', 'klingon'))).problems).toMatchObject([
    { code: 'unknown_encoding' },
  ]);
});
