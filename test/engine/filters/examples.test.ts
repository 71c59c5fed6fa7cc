import fc from 'fast-check';
import { LISTS } from '../../../engine/filters/lists.js';
import { readExample } from '../../../engine/filters/read.js';
import { readWhere, writeWhere } from '../../../engine/filters/where.js';
import { LIMITS } from '../../../engine/limits.js';
import { readDay, readPeriod } from '../../../engine/typed/days.js';
import { Unreadable } from '../../../engine/typed/unreadable.js';

const check = (...args) =>
  fc.assert(fc.property(...args), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 2000),
  });

// A Wednesday.
const reading = { today: '2028-03-15', format: 'D/M/Y', hoursPerDay: 8 };

const written = (test) =>
  test.pieces?.join('%') ??
  test.choices?.join('/') ??
  test.bounds?.map((bound) => bound.join('')).join(' ') ??
  'EMPTY';
const meaning = (key, text) =>
  readExample(text, LISTS.issues[key], reading)
    .map((terms) => terms.map((each) => (each.isNegated ? 'NOT ' : '') + written(each.test)))
    .map((terms) => terms.join(' AND '))
    .join(' OR ');

test.each([
  ['title', ' ', ''],
  ['title', ' oak table ', '%oak table%'],
  ['title', 'oak*top', 'oak%top'],
  ['title', '"a, b"', 'a, b'],
  ['title', '“6"" nail”', '6" nail'],
  ['title', '*"10:30"*', '%10:30%'],
  ['title', 'a + !b, ()', '%a% AND NOT %b% OR EMPTY'],
  ['title', '!( )', 'NOT EMPTY'],
  ['title', 'Done (at last)!', '%Done (at last)!%'],
  ['title', 'a:f', '>=a <=f'],
  ['number', '#7, >=10+<20', '>=7 <=7 OR >=10 AND <20'],
  ['number', ':3, 9:', '<=3 OR >=9'],
  ['estimate', '1h30:1d', '>=90 <=480'],
  ['severity', '>high', 'critical/blocker'],
  ['severity', '!LOW, *al', 'NOT low OR normal/critical'],
  ['due', 'lm', '>=2028-02-01 <=2028-02-29'],
  ['due', '>lm + <nw', '>2028-02-29 AND <2028-03-20'],
  ['due', 'lq:tm', '>=2027-10-01 <=2028-03-31'],
  ['due', '-1w:+3d', '>=2028-03-08 <=2028-03-18'],
  ['due', '+1d, y', '>=2028-03-16 <=2028-03-16 OR >=2028-03-14 <=2028-03-14'],
  ['due', '<=3/4/2028', '<=2028-04-03'],
])('%s: %s', (key, text, expected) => expect(meaning(key, text)).toBe(expected));

test.each([
  ['title', '"oak', /quote is left open/],
  ['title', 'oak,', /value is missing/],
  ['title', 'a > b', /before “>”/],
  ['title', 'a:b:c', /before “:”/],
  ['title', '>a*', /\* stands only/],
  ['title', 'a,'.repeat(LIMITS.exampleTerms) + 'a', /up to 30 conditions/],
  ['title', 'a'.repeat(LIMITS.exampleCharacters + 1), /up to 300 characters/],
  ['number', 'many', /isn’t a number/],
  ['severity', 'dire', /none of low, normal/],
  ['due', 'nm:lm', /ends before it starts/],
  ['due', '30/2', /isn’t a day/],
])('%s refuses %s', (key, text, message) => expect(() => meaning(key, text)).toThrow(message));

test.each([
  ['tw', '2028-03-13', '2028-03-19'],
  ['Next  Year', '2029-01-01', '2029-12-31'],
  ['2027', '2027-01-01', '2027-12-31'],
  ['2027-02', '2027-02-01', '2027-02-28'],
  ['sep', '2028-09-01', '2028-09-30'],
  ['q2 2030', '2030-04-01', '2030-06-30'],
  ['3 sep', '2028-09-03', '2028-09-03'],
])('the period %s', (text, ...days) => expect(readPeriod(text, reading)).toEqual(days));

const SCRAPS = [...'"*!+,:<>=()-./ 0139adhlmnqtwy%_\\é', '()', 'lm', '2027', '9999', 'may', 'high'];
const scraps = fc.oneof(
  fc.array(fc.constantFrom(...SCRAPS), { maxLength: 6 }).map((parts) => parts.join('')),
  fc
    .array(fc.constantFrom(...SCRAPS), { size: 'max', maxLength: 320 })
    .map((parts) => parts.join('')),
  fc.string({ unit: 'binary' }),
);
const readings = fc.record({
  today: fc.nat(84_000).map((days) => new Date(days * 864e5).toISOString().slice(0, 10)),
  format: fc.constantFrom('D/M/Y', 'D.M.Y', 'M/D/Y', 'Y-M-D'),
  hoursPerDay: fc.constant(8),
});

function orRefused(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    expect(error.message).toMatch(/\.$/);
  }
}
const isDay = (day) => day >= '1970' && day < '2200' && new Date(day).toISOString().startsWith(day);

test('any text gives sound conditions or a clear error, in every kind of field', () =>
  check(scraps, fc.constantFrom(...Object.values(LISTS.issues)), readings, (text, field, how) => {
    const terms = orRefused(() => readExample(text, field, how))?.flat() ?? [];
    const isSound = { day: isDay, instant: isDay, number: Number.isFinite, hours: Number.isFinite };
    const bounds = terms.flatMap(({ test }) => test.bounds ?? []);
    return bounds.every(([, bound]) => isSound[field.kind]?.(bound) ?? typeof bound === 'string');
  }));

test('any text in quotes stands for itself', () =>
  check(fc.string({ maxLength: 100 }), (text) => {
    const [[{ test }]] = readExample(`"${text.replaceAll('"', '""')}"`, LISTS.tasks.name, reading);
    expect(test).toEqual({ is: 'like', pieces: [text] });
  }));

test('any shortcut gives real days in order, or a clear error', () =>
  check(scraps, readings, (text, how) => {
    const period = orRefused(() => readPeriod(text, how)) ?? [];
    const day = orRefused(() => readDay(text, how));
    expect([...period, day ?? how.today].every(isDay)).toBe(true);
    expect(period).toEqual(period.toSorted());
    if (day) expect(period[0]).toBe(day);
  }));

test('last, this and next period follow each other, and this one has today', () =>
  check(readings, fc.constantFrom(...'wmqy'), (how, unit) => {
    fc.pre(how.today > '1972' && how.today < '2198');
    const [last, now, next] = [...'ltn'].map((which) => readPeriod(which + unit, how));
    const gap = (a, b) => (Date.parse(b[0]) - Date.parse(a[1])) / 864e5;
    expect([gap(last, now), gap(now, next)]).toEqual([1, 1]);
    return now[0] <= how.today && how.today <= now[1];
  }));

test('`where` is read as it was written, and anything else is refused clearly', () => {
  const where = { examples: { end: '3/4', name: '"a"' }, dateFormat: 'M/D/Y' };
  expect(readWhere(writeWhere(where))).toEqual(where);
  check(fc.oneof(fc.json(), scraps), (text) => {
    const examples = Object.values(orRefused(() => readWhere(text))?.examples ?? {});
    return examples.every((each) => typeof each === 'string');
  });
});
