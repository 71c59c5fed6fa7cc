import { dayReader } from '../../../engine/tables/days.js';
import { readCellEffort, unitIn } from '../../../engine/tables/efforts.js';

const days = (cells, order) => cells.map(dayReader(cells, order));

test.each([
  ...['2027-03-01', '2027/3/1', '20270301', '2027-03-01T23:30:00-05:00', '2027-03-01 09:00:00 UTC'],
  ...['1.3.2027', '01.03.27', '1. März 2027', '1er mars 2027', '1 de marzo de 2027', '46447'],
  ...['01/Mar/27 9:12 AM', 'March 1st, 2027', 'Mon, 1 Mar 2027 10:00:00 +0100', '2027年3月1日'],
  ...['Mon Mar 01 10:00:00 CET 2027', 'martes 1 marzo 2027', '1-MAR-27'],
])('%s is 1 March 2027', (cell) => {
  expect(days([cell])).toEqual(['2027-03-01']);
});

test.each(['2027-02-30', '31/31/2027', 'soon', '1 March', '1969-12-31', '5', 'in 1 2 2027'])(
  '%s is no day',
  (cell) => expect(() => days([cell])).toThrow(/isn’t a day/),
);

test('one day shows the order of all, and without one it is asked for', () => {
  expect(days(['01/03/2027', '13/03/2027'])[0]).toBe('2027-03-01');
  expect(days(['01/03/2027', '03/13/2027 9:00 AM'])[0]).toBe('2027-01-03');
  expect(days(['01/03/2027'], 'MDY')).toEqual(['2027-01-03']);
  expect(days(['03/03/2027'])).toEqual(['2027-03-03']);
  expect(() => days(['01/03/2027'])).toThrow(/1 March 2027 or 3 January 2027.*date order/);
  expect(() => days(['27-03-01'])).toThrow(/ambiguous/);
  expect(() => days(['01/03/2027', '13/03/2027', '03/13/2027'])).toThrow(/has both orders/);
  expect(() => days(['13/03/2027'], 'MDY')).toThrow(/in the order M\/D\/Y/);
});

test.each([
  ['1.5', 'hours', 90],
  ['１.５', 'hours', 90],
  ['1,5', 'hours', 90],
  ['1.125', 'hours', 68],
  ['1.000,5', 'hours', 60_030],
  ['1:30:00', 'hours', 90],
  ['5400', 'seconds', 90],
  ['1w 1d 30m', 'seconds', 2910],
  ['2', 'days', 960],
])('%s in a column of %s is %i minutes', (cell, unit, minutes) => {
  expect(readCellEffort(cell, unit, 8)).toBe(minutes);
});

test.each(['1,500', '1.500', '5-3', '-1', 'much'])('%s is no clear effort', (cell) => {
  expect(() => readCellEffort(cell, 'hours', 8)).toThrow(`“${cell}”`);
});

test('a header can name its unit', () => {
  const headers = ['Estimate (min)', 'estimated_hours', 'Effort (d)', 'Remaining (estimated)'];
  expect(headers.map(unitIn)).toEqual(['minutes', 'hours', 'days', undefined]);
});
