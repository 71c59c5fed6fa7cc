import fc from 'fast-check';
import { editDates } from '../../../engine/planning/edit-dates.js';
import { cutBranches, removeLinks } from '../../../engine/planning/edit-structure.js';
import { Plan } from '../../../engine/planning/plan.js';
import { Refusal } from '../../../engine/refusal.js';
import { add, calendar, link, MONDAY, move, scheduling, task } from '../../support/plans.js';

const day = fc
  .integer({ min: -10, max: 25 })
  .map((offset) => calendar.day(calendar.startIndex(MONDAY) + offset));
const duration = fc.integer({ min: 1, max: 8 });
const kind = (weight, type, fields) => ({
  weight,
  arbitrary: fc.record({ type: fc.constant(type), at: fc.nat(99), other: fc.nat(99), ...fields }),
});
const adding = kind(2, 'add', { start: day, duration });
const edits = fc.oneof(
  adding,
  kind(8, 'link', {
    lag: fc.integer({ min: -2, max: 3 }),
    link: fc.constantFrom('FS', 'FS', 'SS', 'FF', 'SF'),
  }),
  kind(8, 'edit', { change: fc.record({ start: day, duration }, { requiredKeys: [] }) }),
  kind(2, 'edit', {
    change: fc.record({ startIsMilestone: fc.boolean(), endIsMilestone: fc.boolean() }),
  }),
  kind(2, 'edit', { change: fc.record({ end: day }) }),
  kind(1, 'trim', { start: day }),
  kind(3, 'move', {}),
  kind(1, 'cut', {}),
);

export const sessions = fc
  .tuple(
    fc.array(adding.arbitrary, { minLength: 5, maxLength: 7 }),
    fc.array(edits, { minLength: 25, maxLength: 25 }),
  )
  .map((parts) => parts.flat());

function apply(plan, { type, at, other, ...edit }, number) {
  const pick = (index) => plan.tasks[index % plan.tasks.length].id;
  const parentId = other % 2 ? pick(other >> 1) : 'root';
  if (type === 'add') return add(plan, task(`t${number}`, { ...edit, parentId }));
  if (type === 'edit') return editDates(plan, pick(at), edit.change, scheduling);
  if (type === 'trim')
    return editDates(
      plan,
      pick(at),
      { start: edit.start, end: plan.task(pick(at)).end },
      scheduling,
    );
  if (type === 'link') return link(plan, pick(other), pick(at), edit.link, edit.lag);
  if (pick(at) === 'root') return plan;
  if (type === 'move') return move(plan, pick(at), parentId, at % 2 ? null : undefined);
  return other % 2
    ? cutBranches(plan, [pick(at)]).rest
    : removeLinks(plan, plan.linksTo(pick(at)).slice(0, 1));
}

/** Applies edits to a new plan, tells `watch` of each, and gives the plan at the end. */
export function play(edits, watch = () => {}) {
  let plan = new Plan([task('root', { parentId: null })], []);
  for (const [number, edit] of edits.entries()) {
    const step = { before: plan, frozen: JSON.stringify([plan.tasks, plan.links]) };
    if (edit.type === 'edit' || edit.type === 'trim')
      Object.assign(step, {
        editedId: plan.tasks[edit.at % plan.tasks.length].id,
        change: edit.change,
      });
    try {
      plan = apply(plan, edit, number);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      step.refusal = error.data.code;
    }
    watch({ ...step, after: plan });
  }
  return plan;
}
