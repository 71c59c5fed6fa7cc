import { Plan } from '../../../engine/planning/plan.js';
import { newTask } from '../../../engine/projects/new-task.js';
import { calendar, summary, today } from '../../support/forecasts.js';

const task = (id, from, duration, more = {}) => {
  const [start, end] = [calendar.day(today + from), calendar.day(today + from + duration - 1)];
  const status = from > 0 ? 'waiting' : 'active';
  return {
    ...newTask({ id, name: id, projectId: 'root', start }),
    parentId: 'root',
    status,
    end,
    duration,
    ...more,
  };
};
const link = (from, to, type = 'FS', lag = 0) => ({ id: from + to, from, to, type, lag });
const times = (...ratios) => ratios.flatMap((ratio) => Array(50_000).fill(ratio));
const forecast = (tasks, links, overruns) =>
  summary({ plan: new Plan([task('root', 0, 6, { parentId: null }), ...tasks], links), overruns });

test.each([
  ['FS', 0, 4, 11],
  ['FS', 2, 6, 13],
  ['SS', 5, 5, 8],
  ['FF', 1, 3, 8],
])(
  'where everything has taken twice as long, a link %s with a lag of %s carries that on',
  async (type, lag, from, last) => {
    const { days } = await forecast(
      [task('A', 0, 4), task('B', from, 2)],
      [link('A', 'B', type, lag)],
      times(2),
    );
    expect(days).toEqual([last, last, last]);
  },
);

test('a link to a parent holds its children back', async () => {
  const tasks = [task('A', 0, 4), task('P', 4, 2), task('B', 4, 2, { parentId: 'P' })];
  expect((await forecast(tasks, [link('A', 'P')], times(2))).days[0]).toBe(11);
});

test('a milestone’s chance is that of all before it being on time', async () => {
  const tasks = [
    task('A', 0, 4),
    task('B', 4, 2, { startIsMilestone: true, endIsMilestone: true }),
  ];
  const { milestones, chance, shares } = await forecast(tasks, [link('A', 'B')], times(1, 2));
  expect(milestones.map((each) => each.chance)).toEqual([
    expect.closeTo(0.5, 1),
    expect.closeTo(0.25, 1),
  ]);
  expect(chance).toBe(milestones[1].chance);
  expect(shares.A).toBeCloseTo(16 / 20, 1);
});

test('with no history the middle is the plan, and what is done or reported counts', async () => {
  expect((await forecast([task('A', 0, 6)], [], [])).days[0]).toBe(5);
  const tasks = [task('A', -30, 10, { status: 'done' }), task('B', -20, 10, { progress: 60 })];
  expect((await forecast(tasks, [link('A', 'B')], times(1))).days).toEqual([3, 3, 3]);
});
