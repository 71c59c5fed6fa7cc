import fc from 'fast-check';
import { editDates } from '../../../engine/planning/edit-dates.js';
import { replan } from '../../../engine/process/replan.js';
import { launchPlan } from '../../../engine/projects/launch-plan.js';
import { outcomesOf } from '../../../engine/process/buttons.js';
import * as d from '../../support/diagram.js';
import { Instance } from '../../support/instance.js';
import { calendar, MONDAY, task } from '../../support/plans.js';
import { blocks, build } from './random-diagram.js';

/** A project with no database, on which each input comes on a day of the test's choosing. */
async function project(xml, start = MONDAY) {
  const run = await Instance.start(xml);
  const on = (today) => ({ calendar, today, earliest: today > start ? today : start });
  let plan = launchPlan(run.model, task('root', { parentId: null, start }), on(MONDAY));
  const follow = (today) =>
    replan(plan, { id: 'root', beginsOn: on(today).earliest, endsAs: 'done' }, run, on(today));
  plan = follow(MONDAY);
  const find = (id) => plan.tasks.find((each) => each.elementId === id) ?? plan.task('root');
  return {
    run,
    find,
    plan: () => plan,
    edit: (id, change) => (plan = editDates(plan, find(id).id, change, on(MONDAY))),
    async play(today, id, ...flows) {
      await (find(id).parentId ? run.press(id, ...flows) : run.fire(id));
      plan = follow(today);
    },
    days: (...ids) =>
      ids.map((id) => `${id} ${find(id).start.slice(8)}-${find(id).end.slice(8)}`).join(', '),
  };
}

const lasting = (id, days) => d.step(id, { 'espalier:duration': days });
const makeOrBuy = d.diagram(
  [
    d.start(),
    lasting('Plan', 2),
    d.xor('x'),
    lasting('Make', 5),
    lasting('Buy', 1),
    lasting('Check', 2),
    d.xor('y'),
    d.end(),
  ],
  d.path('start', 'Plan', 'x', 'Make', 'Check', 'y', 'end'),
  d.path('x', 'Buy', 'Check'),
  d.path('y', 'Plan'),
);
const ALL = ['Plan', 'Make', 'Buy', 'Check', 'root'];

test('flows become links through gateways, with return flows cut', async () => {
  const { plan, days } = await project(makeOrBuy);
  const names = plan().links.map(
    ({ from, to }) => `${plan().task(from).name}>${plan().task(to).name}`,
  );
  expect(names.sort()).toEqual(['Buy>Check', 'Make>Check', 'Plan>Buy', 'Plan>Make']);
  expect(days(...ALL)).toBe('Plan 01-02, Make 03-09, Buy 03-03, Check 10-11, root 01-11');
});

test('days that happened are facts, and a skipped step takes no time', async () => {
  const { play, days, find } = await project(makeOrBuy);
  await play('2027-03-04', 'Plan', 'x_Buy');
  expect(days(...ALL)).toBe('Plan 01-04, Make 04-04, Buy 04-04, Check 05-08, root 01-08');
  expect([find('Make').duration, find('root').progress]).toEqual([0, 40]);
});

test('a rewind plans afresh at the planned durations; a step passed by keeps its last real days', async () => {
  const { play, days } = await project(makeOrBuy);
  await play('2027-03-01', 'Plan', 'x_Make');
  await play('2027-03-03', 'Make');
  await play('2027-03-08', 'Check', 'y_Plan');
  expect(days(...ALL)).toBe('Plan 08-09, Make 10-16, Buy 10-10, Check 17-18, root 01-18');
  await play('2027-03-09', 'Plan', 'x_Buy');
  expect(days(...ALL)).toBe('Plan 08-09, Make 01-03, Buy 09-09, Check 10-11, root 01-11');
});

test('work on a day off is recorded on that day', async () => {
  const { play, days } = await project(d.sequence('A', 'B', 'C'));
  await play('2027-03-06', 'A');
  expect(days('A', 'B', 'C')).toBe('A 01-06, B 06-08, C 09-09');
});

test('nothing starts before the project does', async () => {
  const { play, days } = await project(d.sequence('A', 'B', 'C'), '2027-03-15');
  await play('2027-03-02', 'A');
  expect(days('A', 'B', 'C')).toBe('A 15-15, B 15-15, C 16-16');
});

test('a milestone never blocks a press: it stays, at risk, until the plan catches up', async () => {
  const { play, days, edit, find } = await project(d.sequence('A', 'B', 'C', 'D'));
  edit('C', { endIsMilestone: true });
  edit('root', { endIsMilestone: true });
  await play('2027-03-03', 'A');
  expect(days('B', 'C', 'D', 'root')).toBe('B 03-03, C 03-03, D 05-05, root 01-04');
  expect([find('C').atRisk, find('root').atRisk]).toEqual([true, true]);
  await play('2027-03-03', 'B');
  expect([find('C').atRisk, find('root').atRisk]).toEqual([false, false]);
});

test('in any run, parents hold their steps, and waiting steps follow their links from today on', async () => {
  const moves = fc.array(fc.tuple(fc.nat(11), fc.nat(11), fc.nat(3)), {
    minLength: 15,
    maxLength: 15,
  });
  const property = fc.asyncProperty(blocks, moves, async (block, inputs) => {
    const { run, play, plan, find } = await project(build(block).xml);
    const clock = new Date(MONDAY);
    for (const [which, button, daysLater] of inputs) {
      const open = run.waits.filter((id) => find(id).kind === 'step' || !find(id).parentId);
      if (!open.length) return;
      const id = open[which % open.length];
      const outcomes = outcomesOf(run.model, id);
      clock.setUTCDate(clock.getUTCDate() + daysLater);
      const today = clock.toISOString().slice(0, 10);
      await play(today, id, outcomes[button % outcomes.length].id);

      for (const each of plan().tasks) {
        const parent = plan().parent(each) ?? each;
        expect([
          parent.start <= each.start,
          each.start <= each.end,
          each.end <= parent.end,
        ]).toEqual([true, true, true]);
        if (each.status !== 'waiting') continue;
        const ends = plan()
          .linksTo(each.id)
          .map((link) => plan().task(link.from))
          .filter((other) => other.status !== 'skipped');
        expect(ends.filter((other) => other.end >= each.start)).toEqual([]);
        expect(each.start >= today).toBe(true);
      }
    }
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 25),
  });
}, 600_000);
