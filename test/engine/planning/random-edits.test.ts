import fc from 'fast-check';
import { editDates } from '../../../engine/planning/edit-dates.js';
import { addLink, addTask } from '../../../engine/planning/edit-structure.js';
import { Plan } from '../../../engine/planning/plan.js';
import { Refusal } from '../../../engine/refusal.js';
import { calendar, MONDAY, scheduling, task } from '../../support/plans.js';

const day = fc
  .integer({ min: -10, max: 25 })
  .map((offset) => calendar.day(calendar.startIndex(MONDAY) + offset));
const duration = fc.integer({ min: 1, max: 8 });
const kind = (type, fields) => fc.record({ type: fc.constant(type), at: fc.nat(99), ...fields });
const add = kind('add', { start: day, duration });
const edits = fc.oneof(
  { weight: 1, arbitrary: add },
  {
    weight: 4,
    arbitrary: kind('link', {
      from: fc.nat(99),
      lag: fc.integer({ min: -2, max: 3 }),
      link: fc.constantFrom('FS', 'FS', 'SS', 'FF', 'SF'),
    }),
  },
  {
    weight: 4,
    arbitrary: kind('edit', { change: fc.record({ start: day, duration }, { requiredKeys: [] }) }),
  },
  {
    weight: 1,
    arbitrary: kind('edit', {
      change: fc.record({ startIsMilestone: fc.boolean(), endIsMilestone: fc.boolean() }),
    }),
  },
);
const sessions = fc.tuple(
  fc.array(add, { minLength: 5, maxLength: 7 }),
  fc.array(edits, { minLength: 25, maxLength: 25 }),
);

function apply(plan, { type, at, ...edit }) {
  const pick = (number) => plan.tasks[number % plan.tasks.length].id;
  if (type === 'edit') return editDates(plan, pick(at), edit.change, scheduling);
  if (type === 'link')
    return addLink(
      plan,
      { from: pick(edit.from), to: pick(at), type: edit.link, lag: edit.lag },
      scheduling,
    );
  return addTask(
    plan,
    task(`t${plan.tasks.length}`, { ...edit, parentId: at % 2 ? pick(at >> 1) : 'root' }),
    scheduling,
  );
}

/** How many working days later than its link demands a successor sits. */
function slack(plan, { from, to, type, lag }) {
  const edge = (id, letter) =>
    letter === 'S'
      ? calendar.startIndex(plan.task(id).start)
      : calendar.endIndex(plan.task(id).end) + 1;
  return edge(to, type[1]) - edge(from, type[0]) - lag;
}

function check(before, after, editedId) {
  expect(after.links.filter((link) => slack(after, link) < 0)).toEqual([]);
  for (const each of after.tasks) {
    const parent = after.parent(each) ?? each;
    expect(parent.start <= each.start && each.end <= parent.end).toBe(true);
    expect(calendar.endOf(each.start, each.duration)).toBe(each.end);

    const isFree = !each.notBefore && !after.children(each.id).length;
    const isAlone = after
      .lineage(each.id)
      .slice(1)
      .every((above) => !after.linksTo(above.id).length);
    const links = after.linksTo(each.id);
    if (links.length && isFree && isAlone)
      expect(Math.min(...links.map((link) => slack(after, link)))).toBe(0);

    const was = before.find(each.id);
    if (!was || each.id === editedId) continue;
    if (!after.children(each.id).length) expect(each.duration).toBe(was.duration);
    if (was.startIsMilestone) expect(each.start).toBe(was.start);
    if (was.endIsMilestone) expect(each.end).toBe(was.end);
  }
}

test('after any edits, links hold exactly, parents hold their children, and milestones stay', () => {
  const refused = new Set();
  const property = fc.property(sessions, (steps) => {
    let plan = new Plan([task('root', { parentId: null })], []);
    for (const edit of steps.flat()) {
      const [before, frozen] = [plan, JSON.stringify(plan.tasks)];
      try {
        plan = apply(plan, edit);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        refused.add(error.data.code);
      }
      expect(JSON.stringify(before.tasks)).toBe(frozen);
      check(before, plan, edit.type === 'edit' && before.tasks[edit.at % before.tasks.length].id);
    }
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 150),
  });
  expect([...refused]).toEqual(
    expect.arrayContaining(['milestone_in_the_way', 'dependency_cycle', 'before_predecessor']),
  );
});
