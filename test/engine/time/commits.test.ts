import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { codesIn, guessWork } from '../../../engine/time/commits/guess.js';
import { readLog } from '../../../engine/time/commits/read.js';
import { Refusal } from '../../../engine/refusal.js';

const sample = (name) => readFileSync(`test/fixtures/commit-logs/${name}`, 'utf8');
const [GIT, SVN, ATOM] = ['git.log', 'svn.log', 'feed.atom'].map(sample);
const read = (text) => readLog(Buffer.from(text));
const work = (text, timeZone = 'UTC') =>
  guessWork(read(text).commits, { timeZone, hoursPerDay: 8 }).map(
    ({ day, minutes, author, message }) => `${day} ${minutes} ${author}: ${message[0]}`,
  );
const commit = (date, message = 'Work') =>
  `commit abcdef1\nAuthor: a\nDate: ${date}\n\n    ${message}\n`;

test('git: a commit takes the time it states, or since the one before, or half an hour', () => {
  expect(work(GIT)).toEqual([
    '2077-03-01 90 Sample Ivo <ivo@example.com>: Order the hinges @1h30',
    "2077-03-02 30 Sample Zoë <zoe@example.com>: Merge branch 'P12.3-hinges'",
    '2077-03-02 70 Sample Zoë <zoe@example.com>: Sand the café’s drawers',
  ]);
});

test('svn, in any language and as XML', () => {
  const expected = [
    '2077-03-01 30 ivo: Order the hinges',
    '2077-03-02 30 zoe: Sand the café’s drawers',
  ];
  expect(work(SVN)).toEqual(expected);
  const entry =
    '<author>ivo</author><date>2077-03-01T15:00:00.123456Z</date><msg>Order the hinges</msg>';
  expect(work(`<log><logentry revision="11">${entry}</logentry></log>`)).toEqual([expected[0]]);
});

test('Atom, with markup in a title and the feed’s author for an entry without one', () => {
  expect(work(ATOM)).toEqual([
    '2077-03-01 30 Sample Ivo: Order the hinges',
    '2077-03-02 30 Sample Zoë <zoe@example.com>: Sand the café’s drawers',
  ]);
});

describe.each([
  ['git', GIT],
  ['svn', SVN],
])('a %s log reads the same', (_, text) => {
  test.each(['utf-16le', 'utf-16be', 'windows-1252'])('in %s', (encoding) => {
    expect(readLog(iconv.encode(text, encoding, { addBOM: true }))).toEqual(read(text));
  });

  test.each([
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['under a prompt', `$ log\n\n${text}$ `],
    ['with doubled line breaks', text.replaceAll('\n', '\n\n')],
    ['indented', text.replace(/^/gm, '  ')],
    ['in colour', text.replace(/^(commit|r\d).*/gm, '\x1b[33m$&\x1b[m')],
  ])('%s', (_, variant) => expect(read(variant)).toEqual(read(text)));
});

test('git’s --graph and --stat change nothing', () => {
  expect(read(GIT.replace(/^(?=commit)/gm, '* ').replace(/^(?!\*)/gm, '| '))).toEqual(read(GIT));
  expect(read(`${GIT}\n hinge.txt | 2 +-\n 1 file changed\n`)).toEqual(read(GIT));
});

test.each([
  'Mon Mar 1 23:30:00 2077 -0100',
  '2077-03-01 23:30:00 -0100',
  '2077-03-01T23:30:00-01:00',
  'Mon, 1 Mar 2077 23:30:00 -0100',
  `${Date.parse('2077-03-02T00:30Z') / 1000} -0100`,
])('%s is on the company’s day', (date) => {
  expect(work(commit(date))).toEqual(['2077-03-02 30 a: Work']);
  expect(work(commit(date), 'America/New_York')).toEqual(['2077-03-01 30 a: Work']);
});

test.each([
  [commit('3 days ago'), /Line 3 has the date “3 days ago”.*--date=iso/],
  [commit('01/02/2077'), /“01\/02\/2077”/],
  [commit('2077-02-30'), /“2077-02-30”/],
  ['abcdef1 Sand the drawers', /--oneline/],
  [' \n', /empty/],
  ['<rss version="2.0"/>', /but RSS/],
  ['<!DOCTYPE html><p>Sign in', /a web page/],
])('%j is refused with its cause', (text, cause) => expect(() => read(text)).toThrow(cause));

test('a code is found in a branch’s name and before punctuation', () => {
  expect(codesIn({ message: ["Merge 'P12.3-hinges' for T7, in 2077."] })).toEqual([
    'p12.3-hinges',
    'p12.3',
    't7',
  ]);
});

test('a log that is cut anywhere gives times within a day, or a refusal', () => {
  const cut = fc.tuple(fc.constantFrom(GIT, SVN, ATOM), fc.nat(700), fc.nat(100));
  const holds = ([text, at, length]) => {
    try {
      const { commits } = read(text.slice(0, at) + text.slice(at + length));
      const guessed = guessWork(commits, { timeZone: 'UTC', hoursPerDay: 8 });
      return guessed.every(({ minutes }) => minutes >= 1 && minutes <= 24 * 60);
    } catch (error) {
      return error instanceof Refusal;
    }
  };
  const { SEED = 1, RUNS = 300 } = process.env;
  fc.assert(fc.property(cut, holds), { seed: Number(SEED), numRuns: Number(RUNS) });
});
