import iconv from 'iconv-lite';
import { LIMITS } from '../../../engine/limits.js';
import { catalogueOf, labelsOf, wordsOf } from '../../../engine/words/catalogue.js';
import { readLabels, writeLabels } from '../../../engine/words/label-file.js';

const catalogue = catalogueOf({
  en: { 'a.save': 'Save', 'a.hello': 'Hello {name}', 'a.more': '+{number} more' },
  it: { 'a.save': 'Salva', 'a.hello': 'Ciao {name}', 'a.more': '+{number} altri' },
});
const GERMAN = { code: 'de', name: 'Deutsch' };
const read = (file, language = GERMAN, present = new Map()) =>
  readLabels(Buffer.from(file), {}, catalogue, language, present);
const texts = ({ changes }) => Object.fromEntries(changes.map(({ key, after }) => [key, after]));

test('an export has no formula, and reads back as it was', () => {
  const own = new Map([
    ['a.save', '=1+1;@x "y"\n-z\tw'],
    ['a.more', '+{number}'],
  ]);
  const file = writeLabels('de', labelsOf(catalogue, 'de', own));
  expect(file).not.toMatch(/(^|[\t\n;])"?[=+@-]/);
  expect(texts(read(file))).toEqual(Object.fromEntries(own));
  const italian = writeLabels('it', labelsOf(catalogue, 'it', new Map()));
  expect(read(italian, { code: 'it', name: 'Italiano' })).toEqual({
    changes: [],
    unchanged: catalogue.size,
    warnings: [],
    faults: [],
  });
});

const CLEAN =
  'Key\tEnglish\tLabel (de)\na.save\tSave\tÜbernehmen\na.hello\tHello {name}\tGrüße, {name}\n';

test.each([
  ['UTF-16', iconv.encode(CLEAN, 'utf16le', { addBOM: true })],
  ['Windows’ encoding', iconv.encode(CLEAN.replaceAll('\n', '\r\n'), 'win1252')],
  [
    'semicolons, a title and empty rows',
    `Labels\n\n${CLEAN.replaceAll('\t', ';').replaceAll('\n', '\n;;\n')}`,
  ],
  ['full-width brackets', CLEAN.replace('(de)', '（de）')],
  ['other columns', 'DEUTSCH,Note,KEY\nÜbernehmen,,A.SAVE\n"Grüße, {name}",x,a.hello'],
])('a file with %s reads the same', (_, file) => {
  expect(texts(read(file))).toEqual({ 'a.save': 'Übernehmen', 'a.hello': 'Grüße, {name}' });
});

test('faults name their rows, and unknown keys and empty labels are passed over', () => {
  const long = 'x'.repeat(LIMITS.labelCharacters + 1);
  const rows = [
    'a.hello\tHallo',
    'a.save\tA',
    'a.save\tB',
    'gone.key\tC',
    '\tD',
    'a.hello\t',
    `a.more\t${long}`,
  ];
  const { faults, warnings } = read(['Key\tLabel', ...rows].join('\n'));
  expect(faults.map(({ row, message }) => `${row} ${message}`)).toEqual([
    '2 The placeholder “name” is missing.',
    '4 An earlier row gives this key another label.',
    '6 The key is missing.',
    '8 A label takes up to 2,000 characters.',
  ]);
  expect(warnings).toEqual([expect.stringMatching(/1, such as “gone.key”/)]);
});

test('a file of another language, or with no labels, is refused', () => {
  expect(() => read(CLEAN, { code: 'fr', name: 'Français' })).toThrow(/in the language “de”/);
  expect(() => read('Title,Status\na,b')).toThrow(/needs a column “Key”/);
});

test('after an upgrade, a change that no longer fits is marked and not shown', () => {
  const own = new Map([
    ['a.hello', 'Salve {person}'],
    ['a.save', 'Registra'],
    ['gone.key', 'x'],
  ]);
  expect(wordsOf(catalogue, 'it', own, new Map()).messages).toEqual({
    'a.save': 'Registra',
    'a.hello': 'Ciao {name}',
    'a.more': '+{number} altri',
  });
  expect(labelsOf(catalogue, 'it', own)[1]).toMatchObject({
    text: 'Salve {person}',
    problem: expect.stringMatching(/person/),
  });
});
