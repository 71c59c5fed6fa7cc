import fc from 'fast-check';
import { cutBranches } from '../../../engine/planning/edit-structure.js';
import { readDay } from '../../../engine/typed/days.js';
import { columnsFor } from '../../../ui/editor/columns.js';
import { readFollows } from '../../../ui/editor/follows.js';
import { readOutline } from '../../../ui/editor/outline-text.js';
import { pasteCells, pasteRows } from '../../../ui/editor/paste.js';
import { indent, outdent, placeBelow, remove, shift } from '../../../ui/editor/rearrange.js';
import { Sheet } from '../../../ui/editor/sheet.js';
import { toEdits } from '../../../ui/editor/to-edits.js';
import { add, move, planOf, task } from '../../support/plans.js';

const NESTED = [
  [0, 'One'],
  [1, 'a'],
  [2, 'deep'],
  [1, 'b'],
  [0, 'Two'],
];

test.each([
  ['tabs', 'One\n\ta\n\t\tdeep\n\tb\nTwo\n'],
  [
    'uneven spaces, CRLF and empty lines',
    '\uFEFF  One\r\n\r\n      a\r\n         deep\r\n    b\r\n  Two',
  ],
  ['Markdown', '- One\n  * [ ] a\n    + deep\n  - [x] b\n- Two'],
  [
    'a word processor’s bullets',
    '•\tOne\n\u00a0\u00a0o\ta\n\u00a0\u00a0\u00a0\u00a0§\tdeep\n\u00a0\u00a0o\tb\n•\tTwo',
  ],
  ['outline numbers', '1 One\n1.1 a\n1.1.1. deep\n1.2 b\n2. Two'],
  ['numbers and letters', '1. One\n   a) a\n      i. deep\n   b) b\n2. Two'],
  [
    'a spreadsheet’s columns, under a header',
    'Task\tDays\nOne\t\t\n\ta\t\n\t\tdeep\n\tb\t\nTwo\t\t',
  ],
])('a list nested by %s', (_, text) => {
  expect(readOutline(text).map(({ depth, cells }) => [depth, cells[0]])).toEqual(NESTED);
});

test('a number that is part of a name stays, and cells follow the name', () => {
  expect(readOutline('1.5 mm cable\t3\t1/3/27\n"Pipe, 2"""').map(({ cells }) => cells)).toEqual([
    ['1.5 mm cable', '3', '1/3/27'],
    ['Pipe, 2"'],
  ]);
});

const sheetOf = (plan, operations = []) =>
  new Sheet({ items: plan.branch('root'), dependencies: plan.links }, operations);

test('predecessors are named by number, code or name, with a type and a lag', () => {
  const sheet = sheetOf(
    planOf(
      task('Stuff'),
      task('Phase-2'),
      task('X', { name: 'Twin' }),
      task('Y', { name: 'Twin' }),
    ),
  );
  const read = (text) =>
    readFollows(sheet, sheet.rows[0], text).map((link) => Object.values(link).join(' '));
  expect(read('stuff; Phase-2, 4ss+2d, y -1')).toEqual([
    'Stuff FS 0',
    'Phase-2 FS 0',
    'X SS 2',
    'Y FS -1',
  ]);
  expect(() => read('twin')).toThrow(/Several tasks/);
  for (const text of ['0', '9', 'nobody']) expect(() => read(text)).toThrow(/no row’s number/);
});

describe('pasting', () => {
  const habits = {
    calendar: { weekdays: [1, 2, 3, 4, 5] },
    readDay: (text) => readDay(text, { today: '2027-01-01', format: 'D/M/Y' }),
  };
  const columns = columnsFor(habits);
  const plan = planOf(task('A'), task('B'), task('C'));
  const rowsOf = (text) =>
    pasteRows(text, { parentId: 'root', afterId: 'C' }, columns, (more) => sheetOf(plan, more));

  test('rows from another planning tool keep their durations, days and links', () => {
    const sheet = sheetOf(
      plan,
      rowsOf(
        'Design\t2 wks\tMon 01/03/27\r\nBuild\t1 day?\t\t\t1FS+2 days\r\nOpen\t0 days\t\t\t1;2',
      ),
    );
    const [design, build, open] = sheet.rows.slice(4);
    expect([design.typed, build.typed, open.typed]).toMatchObject([
      { duration: 10, start: '2027-03-01' },
      { duration: 1, follows: [{ from: design.id, lag: 2 }] },
      { endIsMilestone: true, follows: [{ from: design.id }, { from: build.id }] },
    ]);
    expect(() => rowsOf('One\nTwo\t1\t\t\t7')).toThrow(
      'In the line “Two”: 7 isn’t one of the 2 pasted lines',
    );
  });

  test('an empty cell in a column keeps the later ones in their rows', () => {
    const below = sheetOf(plan).rows.slice(1);
    const filled = (text) =>
      pasteCells(text, { below, selected: below.slice(0, 2) }, columns.slice(2), (row, _, cell) => [
        row.id + cell,
      ]);
    expect([filled('3\r\n\r\n5\r\n'), filled('4')]).toEqual([
      ['A3', 'C5'],
      ['A4', 'B4'],
    ]);
    expect(() => filled('1\n2\n3\n4')).toThrow('only 3 rows');
  });
});

test('of start, days and end, the two typed last are sent', () => {
  const typed = [
    { start: '2027-03-02' },
    { duration: 2 },
    { end: '2027-03-09' },
    { start: '2027-03-03' },
  ];
  const sheet = sheetOf(
    planOf(task('A')),
    typed.map((values) => ({ type: 'set', id: 'A', values })),
  );
  expect(toEdits(sheet)).toEqual([
    { action: 'edit', id: 'A', start: '2027-03-03', end: '2027-03-09' },
  ]);
});

test('whatever is done to the rows, the edits that are sent make the tree that was shown', () => {
  const commands = [
    indent,
    indent,
    outdent,
    outdent,
    remove,
    (rows) => shift(rows, -1),
    (rows) => shift(rows, 1),
    ([row], id) => [
      { type: 'add', id, ...placeBelow(row, false) },
      { type: 'set', id, values: { name: id } },
    ],
  ];
  const gestures = fc.array(fc.tuple(fc.constantFrom(...commands), fc.nat(99), fc.nat(2)), {
    minLength: 20,
    maxLength: 20,
  });
  const property = fc.property(gestures, (steps) => {
    let plan = [...'abcdefgh'].reduce(
      (some, id, at) => add(some, task(id, { parentId: at % 3 ? 'abcdefgh'[at - 1] : 'root' })),
      planOf(),
    );
    const operations = [];
    for (const [number, [command, at, more]] of steps.entries()) {
      const { rows } = sheetOf(plan, operations);
      operations.push(...command(rows.slice(at % rows.length).slice(0, more + 1), `n${number}`));
    }
    const sheet = sheetOf(plan, operations);
    for (const { action, id, parentId, afterId } of toEdits(sheet)) {
      if (action === 'add') plan = add(plan, task(id, { parentId }), afterId);
      else
        plan = action === 'move' ? move(plan, id, parentId, afterId) : cutBranches(plan, [id]).rest;
    }
    expect(plan.branch('root').map(({ id, parentId }) => [id, parentId])).toEqual(
      sheet.rows.map(({ id, parent }) => [id, parent?.id ?? null]),
    );
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 300),
  });
});
