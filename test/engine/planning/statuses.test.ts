import { setStatus } from '../../../engine/planning/statuses.js';
import { add, link, planOf, refusal, task } from '../../support/plans.js';

/** A, with its child a, comes before B, with its child b. */
const start = () =>
  link(
    planOf(task('A'), task('a', { parentId: 'A' }), task('B'), task('b', { parentId: 'B' })),
    'A',
    'B',
  );

const after = (...changes) =>
  changes.reduce((plan, change) => setStatus(plan, ...change.split(' ')), start());
const statuses = (plan) => ['A', 'a', 'B', 'b'].map((id) => plan.task(id).status).join(' ');

test('a task that two suspensions hold resumes with the second', () => {
  const plan = ['A suspended', 'X suspended', 'A active'].reduce(
    (some, change) => setStatus(some, ...change.split(' ')),
    link(add(start(), task('X')), 'X', 'B'),
  );
  expect(statuses(plan)).toBe('active active suspended suspended');
  expect(statuses(setStatus(plan, 'X', 'active'))).toBe('active active waiting waiting');
});

test.each([
  [[], 'active active waiting waiting'],
  [['A done'], 'done done active active'],
  [['a done'], 'active done waiting waiting'],
  [['a failed', 'A done'], 'done failed active active'],
  [['A done', 'B done', 'A active'], 'active done waiting waiting'],
  [['A done', 'B failed', 'A active'], 'active done failed failed'],
  [['A suspended'], 'suspended suspended suspended suspended'],
  [['A suspended', 'A active'], 'active active waiting waiting'],
  [['a suspended', 'A suspended', 'A active'], 'active suspended waiting waiting'],
  [['A suspended', 'A done'], 'done done active active'],
  [['a done', 'A failed'], 'failed done failed failed'],
  [['A undefined'], 'undefined undefined undefined undefined'],
  [['A undefined', 'A active'], 'active active undefined undefined'],
  [['root suspended', 'root active'], 'active active waiting waiting'],
  [['root done'], 'done done done done'],
])('%j gives: %s', (changes, expected) => {
  expect(statuses(after(...changes))).toBe(expected);
});

test.each([
  [['B done'], 'predecessor_not_done'],
  [['B active'], 'predecessor_not_done'],
  [['b active'], 'parent_not_active'],
  [['A done', 'a suspended'], 'parent_not_active'],
])('%j is refused', (changes, code) => {
  expect(() => after(...changes)).toThrow(refusal(code, /“[AB]”/));
});

test('a new task waits while its parent isn’t active', () => {
  const added = (parentId) => add(start(), task('new', { parentId })).task('new').status;
  expect([added('A'), added('B')]).toEqual(['active', 'waiting']);
});
