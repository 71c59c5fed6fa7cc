import fc from 'fast-check';
import { STANDARD_WEEK, WorkingDays } from '../../../engine/calendar/working-days.js';
import { changeCalendar } from '../../../engine/planning/change-calendar.js';
import { editDates } from '../../../engine/planning/edit-dates.js';
import { revert } from '../../../engine/planning/revert.js';
import { slackOf } from '../../../engine/planning/slack.js';
import { changesOf, linkChanges } from '../../../engine/projects/changes.js';
import { deltaOf } from '../../../engine/projects/undo-log.js';
import { Refusal } from '../../../engine/refusal.js';
import { calendar, scheduling } from '../../support/plans.js';
import { play, sessions } from './random-plan.js';

const check = (...args) =>
  fc.assert(fc.property(...args), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 100),
  });

/** How many working days later than its link demands a successor sits. */
function gap(plan, { from, to, type, lag }, days = calendar) {
  const edge = (id, letter) =>
    letter === 'S' ? days.startIndex(plan.task(id).start) : days.endIndex(plan.task(id).end) + 1;
  return edge(to, type[1]) - edge(from, type[0]) - lag;
}

function expectSound(plan, days = calendar) {
  expect(plan.links.filter((link) => gap(plan, link, days) < 0)).toEqual([]);
  const isSound = (each) => {
    const parent = plan.parent(each) ?? each;
    return (
      parent.start <= each.start &&
      each.end <= parent.end &&
      days.endOf(each.start, each.duration) === each.end
    );
  };
  expect(plan.tasks.filter((each) => !isSound(each))).toEqual([]);
}

function expectExact(plan, id) {
  const isFree = !plan.task(id).notBefore && !plan.children(id).length;
  const isAlone = plan
    .lineage(id)
    .slice(1)
    .every((above) => !plan.linksTo(above.id).length);
  const links = plan.linksTo(id);
  if (links.length && isFree && isAlone)
    expect(Math.min(...links.map((link) => gap(plan, link)))).toBe(0);
}

test('after any edits, links hold, parents hold their children, milestones stay, and a refusal changes nothing', () => {
  const refused = new Set();
  check(sessions, (edits) => {
    play(edits, ({ before, after, frozen, editedId, change, refusal }) => {
      if (change && !refusal && !after.isParent(editedId))
        expect(after.task(editedId)).toMatchObject(change);
      refused.add(refusal);
      expect(JSON.stringify([before.tasks, before.links])).toBe(frozen);
      expectSound(after);
      for (const each of after.tasks) {
        const was = before.find(each.id);
        // Removing a link, or a linked parent, moves nothing; so only a task that moves must be exact.
        if (was?.start !== each.start) expectExact(after, each.id);
        if (!was || each.id === editedId) continue;
        if (!after.children(each.id).length) expect(each.duration).toBe(was.duration);
        if (was.startIsMilestone) expect(each.start).toBe(was.start);
        if (was.endIsMilestone) expect(each.end).toBe(was.end);
      }
    });
  });
  expect([...refused]).toEqual(
    expect.arrayContaining([
      'milestone_in_the_way',
      'dependency_cycle',
      'before_predecessor',
      'same_branch',
    ]),
  );
});

const inOrder = (plan) => [plan.branch('root'), plan.links.map(({ id }) => id).sort()];

function undone(plan, { before, after, editedId }) {
  const changes = {
    tasks: changesOf(after.tasks, before.find),
    links: linkChanges(before.links, after.links),
  };
  const deleted = before.tasks.filter(({ id }) => !after.find(id));
  return revert(
    plan,
    JSON.parse(JSON.stringify(deltaOf(changes, editedId ? [editedId] : []))),
    deleted,
    scheduling,
  );
}

test('undoing any edit gives back the plan as it was', () => {
  check(sessions, (edits) => {
    play(edits, (step) => expect(inOrder(undone(step.after, step))).toEqual(inOrder(step.before)));
  });
});

test('undoing an older edit is refused, or leaves a sound plan', () => {
  const outcomes = new Set();
  check(sessions, (edits) => {
    const steps = [];
    const plan = play(edits, (step) => steps.push(step));
    for (const step of steps) {
      try {
        expectSound(undone(plan, step));
        outcomes.add('undone');
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        outcomes.add(error.data.code);
      }
    }
  });
  expect([...outcomes]).toEqual(expect.arrayContaining(['undone', 'changed_since']));
});

test('a task can slip by its slack without delaying the finish, and by no more', () => {
  const finishOf = (plan) =>
    plan.tasks
      .filter((each) => each.parentId)
      .map((each) => each.end)
      .sort()
      .at(-1);
  const seen = new Set();
  check(sessions, (edits) => {
    // Removed links and milestones leave tasks that the next edit pulls earlier.
    const plan = play(
      edits.filter((edit) => edit.type !== 'cut' && !('endIsMilestone' in (edit.change ?? {}))),
    );
    // Where a link leads two levels or more below another, slack errs on the safe side.
    const hasDeepLinks = plan.links.some(({ to }) =>
      plan
        .lineage(to)
        .slice(2)
        .some(({ id }) => plan.linksTo(id).length),
    );
    for (const [id, slack] of slackOf(plan, calendar)) {
      if (plan.children(id).length) continue;
      const slipped = (by) => {
        const start = calendar.day(calendar.startIndex(plan.task(id).start) + by);
        return finishOf(editDates(plan, id, { start }, scheduling));
      };
      seen.add(slack > 0);
      expect(slipped(slack) <= finishOf(plan)).toBe(true);
      if (!hasDeepLinks) expect(slipped(slack + 1) > finishOf(plan)).toBe(true);
    }
  });
  expect(seen.size).toBe(2);
});

test('by any other calendar, work keeps its duration and the plan stays sound', () => {
  const holidays = fc.array(
    fc.integer({ min: 10, max: 31 }).map((date) => `2027-03-${date}`),
    { maxLength: 6 },
  );
  const weekdays = fc.subarray([1, 2, 3, 4, 5, 6, 7], { minLength: 3 });
  fc.assert(
    fc.property(sessions, holidays, weekdays, (edits, holidays, weekdays) => {
      const plan = play(edits.filter((edit) => !('endIsMilestone' in (edit.change ?? {}))));
      const days = new WorkingDays({ ...STANDARD_WEEK, holidays, weekdays });
      const after = changeCalendar(plan, { ...scheduling, calendar: days });
      expectSound(after, days);
      const leaves = (some) =>
        some.tasks.filter(({ id }) => !some.children(id).length).map((each) => each.duration);
      expect(leaves(after)).toEqual(leaves(plan));
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 40) },
  );
});
