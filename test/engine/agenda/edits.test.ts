import fc from 'fast-check';
import { ruleIn, spanFrom } from '../../../engine/agenda/input.js';
import {
  editAll,
  editOne,
  inZone,
  repeating,
  splitAt,
  withoutOne,
} from '../../../engine/agenda/time/edits.js';
import { keysOf, occurrencesIn } from '../../../engine/agenda/time/series.js';
import { DAY_MS, wallOf } from '../../../engine/agenda/time/wall.js';
import { ruleInWords } from '../../../engine/agenda/time/words.js';
import { timeTaken } from '../../../engine/agenda/unavailability.js';
import { occurrencesOf, startsOf } from '../../support/agenda.js';

const SEEDED = { seed: Number(process.env.SEED ?? 9), numRuns: Number(process.env.RUNS ?? 60) };

const hour = (start) =>
  spanFrom(`${start}:00Z`, new Date(Date.parse(`${start}Z`) + 3_600_000).toISOString());
function every(rule, start = '2027-03-01T09:00', zone = 'UTC') {
  const series = repeating(inZone(hour(start), zone, true), ruleIn(rule, false, zone));
  return { title: 'Sample', description: '', place: '', series };
}
const days = (content) => startsOf(occurrencesOf(content)).map((start) => start.slice(5));
const key = (text) => wallOf(`2027-${text}:00`);

test.each([
  ['FREQ=WEEKLY;BYDAY=MO,WE;COUNT=3', '03-03', '03-04', ['03-02', '03-04', '03-09']],
  [
    'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,SU;COUNT=4',
    '03-01',
    '03-02',
    ['03-02', '03-08', '03-16', '03-22'],
  ],
  ['FREQ=WEEKLY;UNTIL=20270315', '03-08', '03-10', ['03-03', '03-10', '03-17']],
  ['FREQ=MONTHLY;BYDAY=1MO;COUNT=3', '04-05', '04-08', ['03-11', '04-08', '05-13']],
  ['FREQ=MONTHLY;COUNT=2', '04-01', '04-30', ['03-30', '04-30']],
  ['FREQ=YEARLY;COUNT=2', '03-01', '04-02', ['04-02', '04-02']],
])('all of %s follow one to another day', (rule, from, to, expected) => {
  const moved = editAll(every(rule), key(`${from}T09:00`), { span: hour(`2027-${to}T14:00`) });
  expect(days(moved)).toEqual(expected.map((day) => `${day}T14:00`));
});

test('exceptions go along when all move, and keep only what is their own', () => {
  let content = every('FREQ=DAILY;COUNT=4');
  content = editOne(content, key('03-02T09:00'), { place: 'Yard' });
  content = editOne(content, key('03-03T09:00'), { span: hour('2027-03-20T18:00') });
  content.series = withoutOne(content.series, key('03-04T09:00'));
  content = editAll(content, key('03-01T09:00'), { title: 'New', span: hour('2027-03-01T11:00') });
  expect(
    occurrencesOf(content).map(
      ({ start, title, place }) => `${start.slice(8, 13)} ${title} ${place}`,
    ),
  ).toEqual(['01T11 New ', '02T11 New Yard', '20T18 New ']);
});

test('a rule that can’t follow says so', () => {
  const content = every('FREQ=MONTHLY;BYDAY=MO,TU;BYSETPOS=1');
  expect(() => editAll(content, key('03-01T09:00'), { span: hour('2027-03-04T09:00') })).toThrow(
    /Choose anew/,
  );
});

test('a single event in the hour that comes twice keeps its instant', () => {
  const series = inZone(hour('2027-10-31T01:30'), 'Europe/Rome', false);
  expect(days({ series })).toEqual(['10-31T01:30']);
});

test('a rule is put into words', () => {
  expect(ruleInWords(every('FREQ=WEEKLY;INTERVAL=2;BYDAY=MO;UNTIL=20270601').series)).toBe(
    'Every 2 weeks on Monday, until 1 Jun 2027',
  );
});

const anySeries = fc
  .tuple(
    fc.constantFrom(
      'DAILY',
      'WEEKLY',
      'WEEKLY;BYDAY=MO,TH,SU',
      'MONTHLY',
      'MONTHLY;BYDAY=-1FR',
      'YEARLY',
    ),
    fc.integer({ min: 1, max: 3 }),
    fc.constantFrom('COUNT=9', 'UNTIL=20290601', 'X-ENDLESS=1'),
    fc.constantFrom('2027-01-31T00:30', '2027-03-27T01:30', '2027-10-15T22:00'),
    fc.constantFrom('UTC', 'Europe/Rome', 'America/New_York', 'Australia/Lord_Howe'),
  )
  .map(([pattern, interval, end, start, zone]) =>
    every(`FREQ=${pattern};INTERVAL=${interval};${end}`, start, zone),
  );

test('splitting a series anywhere loses and adds nothing', () => {
  const property = fc.property(anySeries, fc.nat(), fc.nat(), (given, cut, skip) => {
    const keys = keysOf(given.series, 0, wallOf('2030-01-01'));
    const content = { ...given, series: withoutOne(given.series, keys[skip % keys.length]) };
    const parts = splitAt(content.series, keys[cut % keys.length]).filter(Boolean);
    expect(parts.flatMap((series) => occurrencesOf({ ...content, series }))).toEqual(
      occurrencesOf(content),
    );
  });
  fc.assert(property, SEEDED);
});

test('a period holds just those of all occurrences that touch it', () => {
  const property = fc.property(
    anySeries,
    fc.nat(20_000),
    fc.integer({ min: 1, max: 2_000 }),
    ({ series }, after, hours) => {
      const from = wallOf('2027-01-01') + after * 3_600_000;
      const to = from + hours * 3_600_000;
      const all = occurrencesIn(series, 0, to + 9 * DAY_MS);
      expect(occurrencesIn(series, from, to)).toEqual(
        all.filter(({ start, end }) => start < to && end > from),
      );
    },
  );
  fc.assert(property, SEEDED);
});

test('time that is taken twice counts once, and is parted at the company’s midnight', () => {
  const span = (start, end) => ({
    start: Date.parse(`2027-03-01T${start}Z`),
    end: Date.parse(`2027-03-01T${end}Z`),
  });
  const taken = timeTaken(
    [span('10:00', '12:00'), span('09:00', '11:00'), span('22:30', '23:45')],
    'Europe/Rome',
  );
  expect(taken.map(({ from, minutes }) => `${from.slice(8)} ${minutes}`)).toEqual([
    '01 120',
    '01 60',
    '01 30',
    '02 45',
  ]);
});
