import { rowsOf, withRows } from '../../../ui/instances/variable-rows.js';

test.each([[[true, false]], [['7', 7, null]], [{ a: [{ b: '' }] }], ['two\nlines'], [0]])(
  '%j comes back as it was when no row is changed',
  (value) => expect(withRows(value, rowsOf(value))).toEqual(value),
);

test('a part of a structure is edited by its own row', () => {
  const value = { lines: [{ name: 'Desk', count: 1 }], votes: [true] };
  const rows = rowsOf(value);
  expect(rows.map((row) => row.name)).toEqual(['lines › 1 › name', 'lines › 1 › count', 'votes']);
  [rows[1].text, rows[2].text] = ['2*3', 'true\nfalse'];
  expect(withRows(value, rows)).toEqual({
    lines: [{ name: 'Desk', count: 6 }],
    votes: [true, false],
  });
});
