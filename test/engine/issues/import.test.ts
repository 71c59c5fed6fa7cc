import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { lackIn, readIssues } from '../../../engine/issues/import/read.js';
import { LIMITS } from '../../../engine/limits.js';
import { sheetRows, workbook } from '../../support/xlsx.js';

const named = (...names) => names.map((name) => ({ id: name, name }));
const COMPANY = {
  statuses: named('Open', 'In progress', 'Closed', 'Rejected').map((status, position) => {
    return { ...status, position, isClosed: position > 1 };
  }),
  types: named('Bug', 'Feature'),
  people: [
    { id: 'ada', name: 'Sample Ada', login: 'ada', email: 'ada@example.org' },
    ...named('Sample Twin', 'Sample Twin'),
  ],
  hoursPerDay: 8,
};
const read = (file, options) => readIssues(Buffer.from(file), COMPANY, options);

test('however a list is saved, it gives the same issues', () => {
  const word = fc.constantFrom('Tür', 'café', 'a;b', 'c, d', '5"', 'x|y', 'Summary', 'leak');
  const issue = fc.record({
    title: fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' ')),
    date: fc.integer({ min: 1, max: 28 }),
    status: fc.constantFrom('Open', 'In progress', 'Closed'),
    halves: fc.nat(40),
  });
  const saving = fc.record({
    encoding: fc.constantFrom('utf8', 'utf16le', 'utf16be', 'windows-1252', 'xlsx'),
    addBOM: fc.boolean(),
    separator: fc.constantFrom(',', ';', '\t', '|'),
    ending: fc.constantFrom('\n', '\r\n', '\r'),
    cased: fc.constantFrom('toString', 'toUpperCase', 'toLowerCase'),
    day: fc.constantFrom(
      '2027-03-D',
      'D.3.2027',
      'D/03/2027',
      '3/D/27',
      'D-Mar-27',
      'March D, 2027',
    ),
    point: fc.constantFrom('.', ','),
    above: fc.constantFrom([], [['Summary'], ['']], [['Sample list', 'Exported in March, 2027']]),
    gap: fc.constantFrom([], [['']], [['', '', '', '']]),
  });
  const property = fc.property(fc.array(issue, { maxLength: 5 }), saving, (some, how) => {
    const issues = [...some, { title: 'Late', date: 25, status: 'Open', halves: 1 }];
    const rows = [
      ...how.above,
      ['Title', 'Due date', 'Status', 'Estimate'].map((name) => name[how.cased]()),
      ...issues.flatMap(({ title, date, status, halves }) => [
        [
          title,
          how.day.replace('D', date),
          status[how.cased](),
          `${halves / 2}`.replace('.', how.point),
        ],
        ...how.gap,
      ]),
    ];
    const quoted = (cell) =>
      cell.includes(how.separator) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
    const text = rows.map((row) => row.map(quoted).join(how.separator)).join(how.ending);
    const file =
      how.encoding === 'xlsx'
        ? workbook({ List: sheetRows(rows) })
        : iconv.encode(text, how.encoding, { addBOM: how.addBOM });
    expect(read(file)).toMatchObject({
      faults: [],
      issues: issues.map(({ title, date, status, halves }) => ({
        ...{ title, status: { name: status }, estimateMinutes: halves * 30 },
        due: `2027-03-${String(date).padStart(2, '0')}`,
      })),
    });
  });
  const { SEED = 1, RUNS = 200 } = process.env;
  fc.assert(property, { seed: Number(SEED), numRuns: Number(RUNS) });
});

test.each([
  [
    'Jira',
    'Summary,Issue key,Issue Type,Status,Priority,Assignee,Due date,Labels,Labels,Σ Original Estimate,Original Estimate,Remaining Estimate',
    'Leak,S-1,Bug,In Progress,Highest,Sample Ada,01/Mar/27 12:00 AM,roof,wet,99999,7200,1800',
  ],
  [
    'Bugzilla',
    '"Bug ID","Type","Pri","Sev","Assignee","Status","Summary","Deadline","Keywords","Orig. Est.","Hours Left"',
    '7,"defect","P5","critical","ada@example.org","IN_PROGRESS","Leak","2027-03-01","roof, wet",2.00,0.50',
  ],
  [
    'Bugzilla',
    'bug_id,bug_type,bug_severity,assigned_to,bug_status,short_desc,deadline,keywords,estimated_time,remaining_time',
    '7,defect,critical,ada,ASSIGNED,Leak,2027-03-01,"roof, wet",2,0.5',
  ],
  [
    'Redmine',
    '#;Tracker;Status;Priority;Subject;Assignee;Updated;Due date;Category;Tags;Estimated time;Estimated remaining time',
    '7;Bug;In Progress;Urgent;Leak;Sample Ada;02/25/2027 09:15 AM;03/01/2027;roof;wet;2:00;0,50',
  ],
])('the headers and words of %s', (source, ...lines) => {
  expect(read(lines.join('\n'))).toMatchObject({
    source,
    faults: [],
    issues: [
      {
        ...{ title: 'Leak', type: { name: 'Bug' }, status: { name: 'In progress' } },
        ...{ severity: 'critical', assignee: { id: 'ada' }, due: '2027-03-01' },
        ...{ tags: ['roof', 'wet'], estimateMinutes: 120, remainingMinutes: 30 },
      },
    ],
  });
});

test('every fault names its row and column', () => {
  const tags = Array.from({ length: LIMITS.tagsPerTask + 1 }, (_, at) => at);
  const rows = [',soon,,,', '', `${'x'.repeat(301)},,Waiting,100001,`, `A,,,,"${tags}"`];
  const { faults } = read(['Subject,Deadline,State,Effort,Labels', ...rows].join('\n'));
  expect(faults.map(({ row, column }) => `${row} ${column}`).sort()).toEqual([
    ...['2 Deadline', '2 Subject', '4 Effort', '4 State', '4 Subject', '5 Labels'],
  ]);
});

test('columns and words can be mapped, and what is left out is said', () => {
  const file = 'Emne,Fase,Vægt,Art,Hvem,Rest\nA,Venter,Høj,Epic,Sample Twin,x';
  expect(lackIn(read(file)).message).toMatch(/No column gives the titles: row 1 has “Emne”/);
  const columns = 'title,status,severity,type,assignee';
  expect(read(file, { columns }).unknown.statuses).toEqual(new Set(['Venter']));
  expect(read(file, { columns, statuses: 'venter=Closed', severities: 'Høj=high' })).toMatchObject({
    faults: [],
    issues: [{ status: { name: 'Closed' }, severity: 'high', tags: ['Epic'], assignee: undefined }],
    warnings: ['“Rest”', '“Epic”', '“Sample Twin”'].map((word) => expect.stringContaining(word)),
  });
});

test('a file needs an issue, and may not have too many', () => {
  expect(lackIn(read('Title,Due\n')).data.code).toBe('no_rows');
  expect(() => read(`Title\n${'A\n'.repeat(LIMITS.issuesPerImport + 1)}`)).toThrow(/5,000 issues/);
});

const corpus = process.env.ESPALIER_CORPUS;
(corpus ? describe : describe.skip)('Redmine’s own import files', () => {
  const sample = (name, options) =>
    read(readFileSync(`${corpus}/csv/redmine/import_${name}.csv`), options);

  test.each(['issues', 'issues_utf8_with_bom'])('%s', (name) => {
    expect(sample(name)).toMatchObject({
      faults: [],
      issues: [
        { title: 'First', severity: 'high', due: '2015-08-25', estimateMinutes: 60 },
        { title: 'Child 1', type: { name: 'Feature' }, status: { name: 'Open' } },
        { title: 'Child of existing issue', status: { name: 'In progress' } },
      ],
    });
  });

  test('sub-tasks come as a flat list', () => {
    const { issues, faults, warnings } = sample('subtasks_with_relations');
    expect([issues.length, faults, warnings]).toEqual([4, [], [expect.stringMatching(/“parent”/)]]);
  });

  test('dates in both orders need a choice', () => {
    expect(sample('dates').faults).toEqual([
      { row: 2, column: 'due', message: expect.stringMatching(/has both orders/) },
    ]);
    expect(sample('dates', { dateOrder: 'DMY' }).issues[0].due).toBe('2015-08-12');
  });

  test('files without titles say so, and can be mapped', () => {
    for (const name of ['iso8859-1', 'time_entries']) {
      expect(lackIn(sample(name)).data.code).toBe('no_title_column');
    }
    expect(sample('iso8859-1', { columns: 'title' }).issues[0].title).toMatch(/ç/);
  });
});
