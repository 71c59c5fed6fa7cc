import { LIMITS } from '../../../engine/limits.js';
import { editDates } from '../../../engine/planning/edit-dates.js';
import { Plan } from '../../../engine/planning/plan.js';
import { add, daysOf, link, planOf, refusal, scheduling, task } from '../../support/plans.js';

const edit = (plan, id, change) => editDates(plan, id, change, scheduling);
const chain = (...more) =>
  link(link(planOf(task('A'), task('B', { duration: 2 }), task('C', ...more)), 'A', 'B'), 'B', 'C');

describe('links', () => {
  test.each([
    ['keep the successor’s duration', '2027-03-01', 'FS', 0, '2027-03-02 2027-03-08'],
    ['jump a weekend', '2027-03-05', 'FS', 0, '2027-03-08 2027-03-12'],
    ['count lag in working days, and pull earlier', '2027-01-21', 'FS', 7, '2027-02-02 2027-02-08'],
    ['take a negative lag', '2027-03-08', 'FS', -2, '2027-03-05 2027-03-11'],
    ['start together', '2027-03-10', 'SS', 0, '2027-03-10 2027-03-16'],
    ['finish together', '2027-03-10', 'FF', 0, '2027-03-04 2027-03-10'],
    ['finish as the other starts', '2027-03-10', 'SF', 0, '2027-03-03 2027-03-09'],
  ])('%s', (_, start, type, lag, days) => {
    const plan = link(
      planOf(task('A', { start }), task('B', { duration: 5 })),
      'A',
      'B',
      type,
      lag,
    );
    expect(daysOf(plan, 'B')).toBe(days);
  });

  test('a later start is a not-before day, and an earlier one is refused', () => {
    const held = edit(chain(), 'B', { start: '2027-03-10' });
    expect(daysOf(edit(held, 'A', { duration: 2 }), 'B')).toBe('2027-03-10 2027-03-11');
    expect(daysOf(edit(held, 'A', { duration: 9 }), 'B')).toBe('2027-03-12 2027-03-15');
    expect(() => edit(held, 'B', { start: '2027-03-01' })).toThrow(
      refusal('before_predecessor', /2027-03-02/),
    );
  });

  test('a cycle is spelled out, also one through a parent', () => {
    expect(() => link(chain(), 'C', 'A')).toThrow(
      refusal('dependency_cycle', /“C” → “A” → “B” → “C”/),
    );
    const plan = link(planOf(task('P'), task('child', { parentId: 'P' }), task('X')), 'P', 'X');
    expect(() => link(plan, 'X', 'child')).toThrow(
      refusal('dependency_cycle', /“child” → “P” → “X”|“P” → “X” → “child”/),
    );
    expect(() => link(plan, 'child', 'P')).toThrow(refusal('same_branch'));
    expect(() => link(plan, 'P', 'X')).toThrow(refusal('already_linked'));
  });

  test('a chain of ten thousand moves without overflowing the stack', () => {
    const tasks = Array.from({ length: 10_000 }, (_, index) => task(`t${index}`)).reverse();
    const links = tasks
      .slice(1)
      .map(({ id }, index) => ({ from: id, to: tasks[index].id, type: 'FS', lag: 0 }));
    const plan = edit(new Plan(planOf(...tasks).tasks, links), 't0', { start: '2027-03-08' });
    expect(plan.task('t9999').end).toBe(scheduling.calendar.endOf('2027-03-08', 10_000));
  });
});

describe('start, duration and end', () => {
  test.each([
    [{ start: '2027-03-06' }, '2027-03-08 2027-03-10'],
    [{ duration: 6 }, '2027-03-01 2027-03-08'],
    [{ end: '2027-03-07' }, '2027-03-01 2027-03-05'],
    [{ start: '2027-03-04', end: '2027-03-09' }, '2027-03-04 2027-03-09'],
    [{ end: '2027-03-09', duration: 2 }, '2027-03-08 2027-03-09'],
    [{ end: '2027-03-09', duration: 3 }, '2027-03-05 2027-03-09'],
  ])('%j gives %s', (change, days) => {
    expect(daysOf(edit(planOf(task('A', { duration: 3 })), 'A', change), 'A')).toBe(days);
  });

  test('dates that contradict each other are refused', () => {
    const plan = planOf(task('A'));
    expect(() => edit(plan, 'A', { end: '2027-02-26' })).toThrow(refusal('end_before_start'));
    expect(() => edit(plan, 'A', { start: '2027-03-01', end: '2027-03-03', duration: 2 })).toThrow(
      refusal('dates_disagree'),
    );
  });
});

describe('parents', () => {
  const family = () =>
    planOf(
      task('P', { duration: 5 }),
      task('child', { parentId: 'P', start: '2027-03-03', duration: 2 }),
    );

  test('carry their descendants along', () => {
    expect(daysOf(edit(family(), 'P', { start: '2027-03-03' }), 'child')).toBe(
      '2027-03-05 2027-03-08',
    );
  });

  test('widen, don’t shrink by themselves, and stop at their children', () => {
    const wide = edit(family(), 'child', { duration: 5 });
    expect(daysOf(edit(wide, 'child', { duration: 1 }), 'P')).toBe('2027-03-01 2027-03-09');
    expect(daysOf(edit(family(), 'P', { duration: 1 }), 'P')).toBe('2027-03-01 2027-03-04');
  });

  test('a tree has a limited depth', () => {
    const tasks = Array.from({ length: LIMITS.treeDepth - 1 }, (_, n) =>
      task(`t${n}`, { parentId: n ? `t${n - 1}` : 'root' }),
    );
    expect(() => add(planOf(...tasks), task('deep', { parentId: tasks.at(-1).id }))).toThrow(
      refusal('tree_too_deep'),
    );
  });
});

describe('milestones', () => {
  test('refuse a change elsewhere, naming the chain, but can be edited themselves', () => {
    const plan = edit(chain(), 'C', { endIsMilestone: true });
    expect(() => edit(plan, 'A', { duration: 2 })).toThrow(
      refusal('milestone_in_the_way', /end of “C”.*“A” → “B” → “C”/),
    );
    expect(daysOf(edit(plan, 'C', { end: '2027-03-09' }), 'C')).toBe('2027-03-04 2027-03-09');
  });
});

test.each(['FF', 'SF'])(
  'the end of a task linked by %s can be set later, and not earlier',
  (type) => {
    const plan = link(
      planOf(task('A', { duration: 10 }), task('B', { duration: 2 })),
      'A',
      'B',
      type,
    );
    const { start } = plan.task('B');
    expect(daysOf(edit(plan, 'B', { end: '2027-03-16' }), 'B')).toBe(`${start} 2027-03-16`);
    expect(() => edit(plan, 'B', { end: start })).toThrow(
      refusal('before_predecessor', /can’t end before .* follows “A”/),
    );
  },
);

test('a parent given a new start and the same end is trimmed, up to its children', () => {
  const plan = planOf(
    task('P', { duration: 10 }),
    task('c', { parentId: 'P', start: '2027-03-04' }),
  );
  const trimmed = (start) => edit(plan, 'P', { start, end: '2027-03-12' });
  expect([
    daysOf(trimmed('2027-03-02'), 'P'),
    daysOf(trimmed('2027-03-09'), 'P'),
    daysOf(trimmed('2027-03-09'), 'c'),
  ]).toEqual(['2027-03-02 2027-03-12', '2027-03-04 2027-03-12', '2027-03-04 2027-03-04']);
});
