import { STANDARD_WEEK, WorkingDays } from '../../../engine/calendar/working-days.js';
import { LIMITS } from '../../../engine/limits.js';
import { changeCalendar } from '../../../engine/planning/change-calendar.js';
import { editDates } from '../../../engine/planning/edit-dates.js';
import { arrange } from '../../../engine/planning/edit-structure.js';
import { Plan } from '../../../engine/planning/plan.js';
import { slackOf } from '../../../engine/planning/slack.js';
import {
  add,
  calendar,
  daysOf,
  link,
  move,
  planOf,
  refusal,
  scheduling,
  task,
} from '../../support/plans.js';

const namesUnder = (plan, id) => plan.children(id).map((each) => each.id);
const planWith = (...tasks) => tasks.reduce((plan, each) => add(plan, each), planOf());

test('inserting at one spot again and again keeps the order, and rarely renumbers the others', () => {
  let plan = planWith(task('first'), task('last'));
  let renumberings = 0;
  for (let count = 0; count < 100; count++) {
    const { position } = plan.task('last');
    plan = add(plan, task(`t${count}`), 'first');
    if (plan.task('last').position !== position) renumberings++;
  }
  const inserted = Array.from({ length: 100 }, (_, index) => `t${99 - index}`);
  expect(namesUnder(plan, 'root')).toEqual(['first', ...inserted, 'last']);
  expect(renumberings).toBeLessThan(6);
});

test('a task moved under a linked parent is held by that link, and freed when it leaves', () => {
  let plan = link(planWith(task('A', { duration: 2 }), task('B'), task('C')), 'A', 'B');
  plan = move(plan, 'C', 'B');
  expect([daysOf(plan, 'C'), plan.task('C').status]).toEqual(['2027-03-03 2027-03-03', 'waiting']);
  expect(move(plan, 'C', 'root').task('C').status).toBe('active');
});

test('a task goes neither under itself, nor under what it is linked to, nor after a stranger', () => {
  const plan = link(planWith(task('A'), task('a', { parentId: 'A' }), task('B')), 'A', 'B');
  expect(() => move(plan, 'A', 'a')).toThrow(refusal('same_branch', /under itself/));
  expect(() => move(plan, 'B', 'a')).toThrow(refusal('same_branch', /“A” and “B”/));
  expect(() => move(plan, 'B', 'root', 'a')).toThrow(refusal('not_a_sibling'));
});

test('a tree is refused past its depth, also when a deep branch is moved', () => {
  const chain = (name, length) =>
    Array.from({ length }, (_, at) =>
      task(`${name}${at}`, { parentId: at ? `${name}${at - 1}` : 'root' }),
    );
  const plan = planOf(...chain('a', LIMITS.treeDepth - 1), ...chain('b', 3));
  expect(() => add(plan, task('x', { parentId: 'a48' }))).toThrow(refusal('tree_too_deep'));
  expect(() => move(plan, 'b0', 'a46')).toThrow(refusal('tree_too_deep'));
  expect(move(plan, 'b0', 'a45').lineage('b2')).toHaveLength(LIMITS.treeDepth);
});

test('a chain as long as a tree may be moves at once, and its refusal stays readable', () => {
  const tasks = Array.from({ length: LIMITS.treeTasks - 1 }, (_, at) => task(`t${at}`));
  const links = tasks
    .slice(1)
    .map(({ id }, at) => ({ id, from: `t${at}`, to: id, type: 'FS', lag: 0 }));
  const plan = arrange(
    new Plan([task('root', { parentId: null }), ...tasks], []),
    { links },
    scheduling,
  );
  const last = tasks.at(-1).id;
  const moved = editDates(plan, 't0', { duration: 2 }, scheduling);
  expect(calendar.duration(plan.task(last).end, moved.task(last).end)).toBe(2);
  const pinned = editDates(plan, last, { endIsMilestone: true }, scheduling);
  expect(() => editDates(pinned, 't0', { duration: 2 }, scheduling)).toThrow(
    refusal('milestone_in_the_way', /^.{0,120}“t0” → .* → 19989 more tasks → .{0,150}$/),
  );
  expect(() => add(plan, task('more'))).toThrow(refusal('tree_too_large', /20,000/));
});

test('slack runs out at the last end or at a milestone, and closed tasks have none', () => {
  let plan = planWith(
    task('long', { duration: 5 }),
    task('short', { duration: 2 }),
    task('end'),
    task('x'),
    task('y'),
  );
  plan = link(link(link(plan, 'long', 'end'), 'short', 'end'), 'x', 'y');
  const slack = (some) => Object.fromEntries(slackOf(some, calendar));
  expect(slack(plan)).toEqual({ long: 0, short: 3, end: 0, x: 4, y: 4 });
  plan = editDates(plan, 'y', { startIsMilestone: true }, scheduling);
  plan.task('short').status = 'done';
  expect(slack(plan)).toEqual({ long: 0, end: 0, x: 0, y: 0 });
});

test('a new holiday moves open work, puts a milestone at risk, and leaves what is done', () => {
  let plan = planWith(
    task('done', { duration: 3 }),
    task('A', { duration: 3 }),
    task('B'),
    task('pinned'),
  );
  plan = editDates(
    link(link(plan, 'A', 'B'), 'A', 'pinned'),
    'pinned',
    { endIsMilestone: true },
    scheduling,
  );
  plan.task('done').status = 'done';
  const days = new WorkingDays({ ...STANDARD_WEEK, holidays: ['2027-03-02'] });
  const after = changeCalendar(plan, { ...scheduling, calendar: days });
  expect(
    ['done', 'A', 'B', 'pinned'].map((id) => daysOf(after, id).replaceAll('2027-03-', '')),
  ).toEqual(['01 03', '01 04', '05 05', '04 04']);
  expect([after.task('done').duration, after.task('pinned').atRisk]).toEqual([2, true]);
});

test('a task whose end is pinned is at risk when a holiday takes a day of it, and moves on once cleared', () => {
  const days = {
    ...scheduling,
    calendar: new WorkingDays({ ...STANDARD_WEEK, holidays: ['2027-03-02'] }),
  };
  let plan = link(
    planWith(
      task('A', { duration: 2 }),
      task('B', { duration: 2 }),
      task('C', { duration: 3, endIsMilestone: true }),
    ),
    'A',
    'B',
  );
  plan = changeCalendar(editDates(plan, 'B', { endIsMilestone: true }, scheduling), days);
  expect([plan.task('B').atRisk, plan.task('C').atRisk]).toEqual([true, true]);
  expect(daysOf(editDates(plan, 'B', { endIsMilestone: false }, days), 'B')).toBe(
    '2027-03-04 2027-03-05',
  );
});
