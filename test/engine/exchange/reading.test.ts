import fc from 'fast-check';
import iconv from 'iconv-lite';
import { nextIn, secondsIn } from '../../../engine/basecamp/client.js';
import { apiAddress } from '../../../engine/basecamp/schemas.js';
import { STANDARD_WEEK } from '../../../engine/calendar/working-days.js';
import { compareCalendars } from '../../../engine/exchange/working-days.js';
import { LIMITS } from '../../../engine/limits.js';
import { writeMspdi } from '../../../engine/ms-project/xml/write.js';
import { Refusal } from '../../../engine/refusal.js';
import { sampleMpx } from '../../support/exchange.js';
import { planned, RUNS } from './planned.js';

const MPX = sampleMpx();
const gist = ({ tasks, links }) => ({ tasks, links });
const days = ({ tasks }) => tasks.map((t) => `${t.name} ${t.start.slice(5)} ${t.end.slice(5)}`);

/** With the columns ID, Name, Outline Level, Duration, Start and Predecessors. */
const mpx = (...rows) =>
  ['MPX,x,4.0,ANSI', '12,1', '30,P,,,,1/3/2027', '61,90,1,3,40,50,70', ...rows].join('\n');
const xml = (tasks, more = '') =>
  `<Project xmlns="http://schemas.microsoft.com/project">${more}<StartDate>2027-03-01T08:00:00</StartDate><Tasks>${tasks}</Tasks></Project>`;

test('an MPX file gives its outline, days, progress, notes, links and losses', () => {
  const read = planned(MPX);
  expect(days(read)).toEqual([
    ...['Sample café 03-01 03-15', 'Roof 03-01 03-05', 'Beams, oak 03-01 03-02'],
    ...['Tiles 03-04 03-05', 'Paint 03-11 03-12', 'Opening 03-15 03-15'],
  ]);
  expect(read.tasks.map((task) => task.parent)).toEqual([-1, 0, 1, 1, 0, 0]);
  expect(read.tasks[2]).toMatchObject({
    progress: 100,
    notes: 'Größe: 12"\n<b>dry</b> & straight',
  });
  expect(read.tasks[5].pins).toEqual([false, true]);
  expect(read.links).toEqual(['2>3 FS1', '2>4 FF0', '3>4 SS5', '4>5 FS0']);
  expect(read.warnings).toEqual([
    expect.stringMatching(/^Milestones take a day.*“Opening”/),
    'Costs and rates are left out.',
  ]);
  expect(compareCalendars(read.outline.calendar, STANDARD_WEEK, read.tasks[0])).toEqual({
    warnings: ['The file has days off that the company hasn’t: 2077-03-10.'],
    merged: { ...STANDARD_WEEK, holidays: ['2077-03-10'] },
  });
});

const separated = (by) => MPX.replace(/"(?:[^"]|"")*"|,/g, (part) => (part === ',' ? by : part));

test.each(
  Object.entries({
    'Windows-1252': iconv.encode(MPX, 'windows-1252'),
    'code page 850': iconv.encode(MPX.replace('ANSI', '850'), 'cp850'),
    'Mac Roman': iconv.encode(MPX.replace('ANSI', 'MAC'), 'macintosh'),
    'a byte-order mark': `\ufeff${MPX}`,
    'UTF-16': iconv.encode(MPX, 'utf-16'),
    'UTF-16 with no mark': iconv.encode(MPX, 'utf-16be'),
    LF: MPX.replaceAll('\r', ''),
    CR: MPX.replaceAll('\n', ''),
    semicolons: separated(';'),
    tabs: separated('\t'),
    'a title, empty rows and padding': `My plan\n\n${MPX.replaceAll('\r\n', ',,\n,,,\n')}\x1a`,
    'ISO dates': MPX.replace(/(\d\d)\/(\d\d)\/(\d{4})/g, '$3-$2-$1T08:00'),
    'the month first': MPX.replace('12,1,', '12,0,').replace(/(\d\d)\/(\d\d)\//g, '$2/$1/'),
    'names of months': MPX.replace(/(\d\d)\/03\/(\d{4})/g, 'mar $1. März $2 08:00'),
    'no record 61': MPX.replace(/^61.*\r\n/m, ''),
    German: MPX.replace('Duration', 'Dauer')
      .replace(/(\d)d\b/g, '$1t')
      .replace(/FS|SS|FF|Yes/g, (word) => ({ FS: 'EA', SS: 'AA', FF: 'EE', Yes: 'Ja' })[word]),
  }),
)('saved with %s, it reads the same', (_, file) => {
  expect(gist(planned(file))).toEqual(gist(planned(MPX)));
});

test('tasks with no days go where their links put them, past the file’s days off', () => {
  const calendar = ['20,Standard,0,1,1,1,1,1,0', '26,3/3/27,,0'];
  const rows = ['70,1,All,1', '70,2,A,2,2.5d', '70,3,B,2,16h,,2', '70,4,C,1,1w,,1FS+50%'];
  expect(days(planned(mpx(...calendar, ...rows)))).toEqual([
    ...['P 03-01 03-15', 'All 03-01 03-08', 'A 03-01 03-04', 'B 03-05 03-08', 'C 03-09 03-15'],
  ]);
});

test('a task keeps the file’s days against its link, and links that can’t be are listed', () => {
  const read = planned(
    mpx('70,1,A,1,3d,1/3/27', '70,2,B,1,1d,2/3/27,"1,1SS,9"', '70,3,C,2,1d,2/3/27,2'),
  );
  expect([days(read)[2], read.links]).toEqual(['B 03-02 03-02', ['1>2 FS0']]);
  expect(read.warnings.join()).toMatch(
    /several links.*aren’t in the file.*what it holds.*next edit/,
  );
});

test.each([
  [14400, 7, 480, 3],
  [14400, 5, 360, 4],
  [-9600, 39, 480, -2],
  [100800, 8, 480, 5],
  [50, 19, 480, 2],
])(
  'LinkLag %i in format %i, with days of %i minutes, is %i working days',
  (lag, format, day, whole) => {
    const link = `<PredecessorLink><PredecessorUID>1</PredecessorUID><LinkLag>${lag}</LinkLag><LagFormat>${format}</LagFormat></PredecessorLink>`;
    const tasks = `<Task><UID>1</UID><Duration>PT32H0M0S</Duration></Task><Task><UID>2</UID>${link}</Task>`;
    expect(planned(xml(tasks, `<MinutesPerDay>${day}</MinutesPerDay>`)).links).toEqual([
      `1>2 FS${whole}`,
    ]);
  },
);

const many = (count, line) => Array.from({ length: count }, (_, at) => line(at + 1)).join('\n');

test.each([
  [/empty/, ' \n'],
  [/\.mpp/, Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  [/neither/, 'Name,Start\nA,1/3/27'],
  [/holds no plan/, '<project><name>x</name></project>'],
  [/DOCTYPE/, `<!DOCTYPE x [<!ENTITY a "b">]>${xml('')}`],
  [/cut short/, xml('<Task>')],
  [/not in the encoding/, Buffer.from(xml('<Task><Name>é</Name></Task>'), 'latin1')],
  [/code page “klingon”/, Buffer.from(MPX.replace('ANSI', 'Klingon'), 'latin1')],
  [/Line 2 .*separator “;”/, MPX.replace('MPX,', 'MPX;')],
  [/Line 15 has more fields/, MPX.replace('"Beams, oak"', 'Beams, oak, dry')],
  [/Line 5: a quotation mark/, mpx('70,1,"A')],
  [/Line 5: “31\/2\/27” is not a date/, mpx('70,1,A,1,1d,31/2/27')],
  [/Line 5: “3 ells” is not a duration/, mpx('70,1,A,1,3 ells')],
  [/two ways/, MPX.replace(/^12,.*\r\n/m, '')],
  [/“Tiles” ends on 2077-03-01/, MPX.replace('04/03/2077,05', '04/03/2077,01')],
  [/circle: “B” → “A” → “B”/, mpx('70,1,A,1,1d,,2', '70,2,B,1,1d,,1')],
  [/same id/, mpx('70,1,A', '70,1,B')],
  [/at most 50 levels/, mpx(many(LIMITS.treeDepth, (n) => `70,${n},A,${n}`))],
  [/at most 20,000 tasks/, mpx(many(LIMITS.treeTasks, (n) => `70,${n},A`))],
  [/more than 200,000 records/, mpx('0\n'.repeat(LIMITS.planRecords))],
  [/too many days/, mpx('20,S,0,1', '26,1/1/2000,1/1/2100,0\n'.repeat(3))],
])('a file is refused with its cause: %s', (cause, file) => {
  expect(() => planned(file)).toThrow(cause);
});

const PIECES = [
  ...',;"\n\r.-+%/:<>\0\x7f é',
  '70,',
  '61,',
  '75,',
  '26,',
  '0',
  '99999999999',
  'NA',
  'e9',
  'FS',
  'ed',
];

test.each([
  ['MPX', MPX, 3],
  ['XML', writeMspdi(planned(MPX).outline).toString(), 2],
])('damaged %s gives a sound plan or a refusal', (_, sample, effort) => {
  const piece = fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary', maxLength: 4 }));
  const at = fc.noBias(fc.nat(sample.length));
  const edits = fc.array(fc.tuple(at, fc.nat(6), piece), { minLength: 1, maxLength: 4 });
  const property = fc.property(edits, fc.constantFrom('utf8', 'latin1'), (changes, encoding) => {
    const cut = (text, [from, length, put]) =>
      text.slice(0, from) + put + text.slice(from + length);
    let tasks = [];
    try {
      ({ tasks } = planned(Buffer.from(changes.reduce(cut, sample), encoding)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      expect(error.data.kind).toBe('invalid');
    }
    for (const { name, notes, start, end, duration, progress, parent } of tasks) {
      expect(name && !`${name}${notes}`.includes('\0') && start <= end).toBe(true);
      expect(Number.isInteger(duration + progress) && duration > 0).toBe(true);
      expect(parent < 0 || (tasks[parent].start <= start && end <= tasks[parent].end)).toBe(true);
    }
  });
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * effort });
});

test('Basecamp’s addresses and headers are read as its documentation has them', () => {
  for (const typed of ['123', '3.basecamp.com/123/projects/4', 'https://3.basecampapi.com/123/'])
    expect(apiAddress(typed)).toBe('https://3.basecampapi.com/123');
  expect(['x', 'ftp://a.example/1'].map(apiAddress)).toEqual([undefined, undefined]);
  expect(['<a>; rel="prev", <b,c>; rel="next"', ''].map(nextIn)).toEqual(['b,c', undefined]);
  const waits = ['7', 'Thu, 01 Jan 1970 00:01:00 GMT', 'soon', '999999999'];
  expect(waits.map((header) => secondsIn(header, 0))).toEqual([7, 60, 10, 86_400]);
});
