import { STANDARD_WEEK, WorkingDays } from '../../engine/calendar/working-days.js';
import { arrange } from '../../engine/planning/edit-structure.js';
import { Plan } from '../../engine/planning/plan.js';
import { newTask } from '../../engine/projects/new-task.js';

export const calendar = new WorkingDays(STANDARD_WEEK);
export const scheduling = { calendar, earliest: '2027-01-01' };

export const MONDAY = '2027-03-01';

/** A task whose id is its name. */
export const task = (id, { start = MONDAY, duration = 1, parentId = 'root', ...more } = {}) =>
  newTask({
    id,
    name: id,
    code: id,
    projectId: 'root',
    parentId,
    start,
    duration,
    end: calendar.endOf(start, duration),
    ...more,
  });

export const planOf = (...tasks) =>
  new Plan([task('root', { parentId: null, start: '2027-01-01', duration: 200 }), ...tasks], []);

export const link = (plan, from, to, type = 'FS', lag = 0) =>
  arrange(
    plan,
    { links: [{ id: `${from}>${to}`, from, to, type, lag, fromProcess: false }] },
    scheduling,
  );

export const add = (plan, added, afterId?) =>
  arrange(
    plan,
    {
      added: [{ ...added, parentId: null, status: 'waiting' }],
      places: [{ id: added.id, parentId: added.parentId, afterId }],
    },
    scheduling,
  );

export const move = (plan, id, parentId, afterId?) =>
  arrange(plan, { places: [{ id, parentId, afterId }] }, scheduling);

export const daysOf = (plan, id) => `${plan.task(id).start} ${plan.task(id).end}`;

/** For `toThrow`. */
export const refusal = (code, detail = /./) =>
  expect.objectContaining({
    data: expect.objectContaining({ code, detail: expect.stringMatching(detail) }),
  });
