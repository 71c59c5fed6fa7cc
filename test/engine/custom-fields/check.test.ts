import { checkedValue } from '../../../engine/custom-fields/check.js';
import { LIMITS } from '../../../engine/limits.js';

const id = crypto.randomUUID();
const check = (kind, value) => checkedValue({ id, name: 'Mine', kind, choices: [{ id }] }, value);
const longest = 'x'.repeat(LIMITS.customTextCharacters);

test.each([
  ['text', ` ${longest} `, longest],
  ['text', ' ', null],
  ['number', 0, 0],
  ['number', '', null],
  ['date', '2028-02-29', '2028-02-29'],
  ['choice', id.toUpperCase(), id],
  ['person', null, null],
])('a %s field takes a value (%#)', (kind, given, stored) => {
  expect(check(kind, given)).toBe(stored);
});

test.each([
  ['text', `${longest}x`, /up to 1000 characters/],
  ['text', 1, /Expected a text/],
  ['number', '1', /Expected a number/],
  ['number', -1e15, /15 digits/],
  ['date', '2027-02-29', /Expected a day/],
  ['date', '0001-01-01', /Expected a day from/],
  ['choice', crypto.randomUUID(), /isn’t one of its choices/],
  ['person', 'Ada', /Expected an id/],
])('a %s field refuses a value, and names itself (%#)', (kind, given, reason) => {
  expect(() => check(kind, given)).toThrow(reason);
  expect(() => check(kind, given)).toThrow(/^Mine: /);
});
