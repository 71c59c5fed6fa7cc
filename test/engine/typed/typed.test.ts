import fc from 'fast-check';
import { fromOrdinal } from '../../../engine/calendar/days.js';
import { readDay, writeDay } from '../../../engine/typed/days.js';
import { readEffort, writeEffort } from '../../../engine/typed/effort.js';
import { readNumber, readWhole } from '../../../engine/typed/numbers.js';
import { Unreadable } from '../../../engine/typed/unreadable.js';

// A Wednesday, and the last of its month.
const today = '2027-03-31';
const day = (text, format = 'D/M/Y') => readDay(text, { today, format });

test.each(
  Object.entries({
    t: '2027-03-31',
    TODAY: '2027-03-31',
    Y: '2027-03-30',
    ' Tomorrow ': '2027-04-01',
    w: '2027-03-29',
    lw: '2027-03-22',
    NW: '2027-04-05',
    'next week': '2027-04-05',
    m: '2027-03-01',
    lm: '2027-02-01',
    nm: '2027-04-01',
    q: '2027-01-01',
    lq: '2026-10-01',
    nq: '2027-04-01',
    ly: '2026-01-01',
    ty: '2027-01-01',
    ny: '2028-01-01',
    '-3d': '2027-03-28',
    '+3 D': '2027-04-03',
    '2w': '2027-04-14',
    '-1m': '2027-02-28',
    '1y': '2028-03-31',
    '2027-05-04': '2027-05-04',
    '4/5/27': '2027-05-04',
    '04.05.2027': '2027-05-04',
    '4/5': '2027-05-04',
    'Tue 04/05/27': '2027-05-04',
    '4 may': '2027-05-04',
    'May 4th, 2028': '2028-05-04',
    '4-Sept-28': '2028-09-04',
  }),
)('“%s” is %s', (text, expected) => expect(day(text)).toBe(expected));

test('the person’s format says which number is the month', () => {
  expect([day('4/5/2027', 'M/D/Y'), day('27-4-5', 'Y-M-D'), day('4-5', 'Y-M-D')]).toEqual(
    Array(3).fill('2027-04-05'),
  );
  expect(() => day('31/12/2027', 'M/D/Y')).toThrow(/Write one as 12\/31\/2027/);
});

test.each([
  '',
  '12',
  '29/2/2027',
  '1/2/3',
  '1/2/3/4',
  'soon',
  'may',
  'may june 4',
  '9999y',
  '1/1/1969',
  'constructor',
])('“%s” is no day', (text) => expect(() => day(text)).toThrow(Unreadable));

test.each(
  Object.entries({
    '1:30': 90,
    ':45': 45,
    '1.5': 90,
    '1,5': 90,
    '2d 4h': 1140,
    '2D4H': 1140,
    '90m': 90,
    '1h30': 90,
    '1,5 hours': 90,
    '3*1.5': 270,
    '0.5d 15 min': 240,
  }),
)('the effort “%s” is %d minutes, at 7.5 hours a day', (text, minutes) =>
  expect(readEffort(text, 7.5)).toBe(minutes),
);

test.each(['', '1:75', '-2', '2 weeks', 'h'])('“%s” is no effort', (text) => {
  expect(() => readEffort(text, 8)).toThrow(/isn’t an effort/);
});

test.each(
  Object.entries({
    '2+3*4': 14,
    '=(2+3)*4': 20,
    '10/4': 2.5,
    '1,5x2': 3,
    '-2--3': 1,
    '0.1+0.2': 0.3,
    '8-2-1': 5,
    '0,125': 0.125,
  }),
)('%s is %d', (text, value) => expect(readNumber(text)).toBe(value));

test.each(['', '1/0', '2+', '(2', '2 3', '1.2.3', 'alert(1)', '('.repeat(9999)])(
  '“%.20s” is no number',
  (text) => {
    expect(() => readNumber(text)).toThrow(/isn’t a number/);
  },
);

test('an ambiguous number, and one out of range, are named', () => {
  expect(() => readNumber('1,500')).toThrow('Write 1500 or 1.5');
  expect(() => readEffort('1,500', 8)).toThrow('Write 1500 or 1.5');
  expect(() => readWhole('5/2', 1, 9)).toThrow('whole number from 1 to 9, not 2.5');
});

test('what is written reads back, and any other text is read or refused in words', () => {
  const formats = fc.constantFrom('D/M/Y', 'D.M.Y', 'M/D/Y', 'Y-M-D');
  const scraps = fc
    .array(fc.constantFrom(...'0129 :.,-+/(dwmyh', 'may', '2027'))
    .map((parts) => parts.join(''));
  const property = fc.property(fc.nat(84_000), formats, scraps, (number, format, text) => {
    expect(day(writeDay(fromOrdinal(number), format), format)).toBe(fromOrdinal(number));
    expect(readEffort(writeEffort(number), 8)).toBe(number);
    for (const read of [
      () => Date.parse(day(text, format)),
      () => readEffort(text, 8),
      () => readNumber(text),
    ]) {
      try {
        expect(Number.isFinite(read())).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(Unreadable);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
