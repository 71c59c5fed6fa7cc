import { csvLine } from '../../../engine/export/csv.js';

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '\tx', '＝1'])('%j stays text', (text) => {
  expect(csvLine([text])).toBe(`"'${text}"\r\n`);
});

test('nor does a formula appear where a spreadsheet splits on semicolons', () => {
  expect(csvLine(['a;=1\n@b'])).toBe(`"a;'=1\n'@b"\r\n`);
});

test('quotes, commas, numbers and empty cells survive', () => {
  expect(csvLine(['say "a,b"', -2, null, 'a-b'])).toBe('"say ""a,b""",-2,,"a-b"\r\n');
});
