// The figures in docs/forecasts.md come from here. The history is simulated, by other rules than the forecast's.
import { readFileSync } from 'node:fs';
import { learn } from '../../../engine/forecast/learn.js';
import { normal, seeded } from '../../../engine/forecast/random.js';
import { graphOf } from '../../../engine/process/graph.js';
import * as d from '../../support/diagram.js';
import { forecastFrom, pass, today } from '../../support/forecasts.js';
import { modelOf } from '../../support/instance.js';

const [COMPANIES, HALF] = [10, 200];
const PLANNED = { Design: 8, Parts: 12, Buy: 8, Assemble: 8, Inspect: 3, Certify: 10, Ship: 3 };
/** The straightened plan has every branch, and no rework. */
const GANTT = 8 + 12 + 8 + 3 + 10 + 3;

const model = modelOf(
  d.diagram(
    ...[d.start(), d.and('Fork'), d.and('Join'), d.xor('Good'), d.xor('Abroad')],
    Object.entries(PLANNED).map(([id, days]) => d.step(id, { 'espalier:duration': days })),
    d.path(
      'start',
      'Design',
      'Fork',
      'Parts',
      'Join',
      'Assemble',
      'Inspect',
      'Good',
      'Abroad',
      'Ship',
    ),
    ...[d.path('Fork', 'Buy', 'Join'), d.path('Good', 'Assemble'), d.path('Certify', 'Ship')],
    d.flow('Abroad', 'Certify', { when: 'abroad' }),
  ),
);

function company(random) {
  const between = (low, high) => low + (high - low) * random();
  const bias = Object.fromEntries(Object.keys(PLANNED).map((id) => [id, between(0.8, 1.5)]));
  const [returns, abroad] = [between(0.15, 0.5), between(0.2, 0.7)];
  const gamma = () => -Math.log(random() * random() * random() * random()) / 4;
  return () => {
    // A project that is slow in one step is slow in all, which the forecast doesn't model.
    const pace = Math.exp(0.1 * normal(random));
    const passes = [];
    const work = (id, from, number = 1) => {
      const days = Math.max(
        1,
        Math.round(PLANNED[id] * bias[id] * pace * gamma() * (number > 1 ? 0.5 : 1)),
      );
      passes.push(pass(id, from, from + days, { number }));
      return from + days;
    };
    const designed = work('Design', 0);
    let day = Math.max(work('Parts', designed), work('Buy', designed));
    for (let number = 1, again = true; again; number++) {
      day = work('Inspect', work('Assemble', day, number), number);
      again = random() < returns / number;
      passes.at(-1).outcomes = [again ? 'Good_Assemble' : 'Good_Abroad'];
    }
    if (random() < abroad) day = work('Certify', day);
    return { passes, isOver: true, days: work('Ship', day) };
  };
}

/** How a project stood at the end of a day. */
function standingOn(day, { passes }) {
  const begun = passes.filter((each) => each.opened - today <= day);
  const open = begun.filter((each) => each.closed - today > day);
  const isOpen = (id) => open.some((each) => each.elementId === id);
  return {
    open: Object.fromEntries(
      open.map((each) => [each.elementId, { pass: each.number, spent: day - each.openedAt }]),
    ),
    passes: Object.fromEntries(begun.map((each) => [each.elementId, each.number])),
    flows: isOpen('Parts') === isOpen('Buy') ? [] : [isOpen('Buy') ? 'Parts_Join' : 'Buy_Join'],
  };
}

test('fitted on one half of a history, the 80% day holds for 75 to 85% of the other', async () => {
  const MIDWAY = 15;
  const held = { gantt: [], launch: [[], [], []], midway: [[], [], []] };
  for (let number = 0; number < COMPANIES; number++) {
    const project = company(seeded(`company ${number}`));
    const lessons = learn(graphOf(model), Array.from({ length: HALF }, project));
    const atLaunch = await forecastFrom(model, { open: { Design: {} }, lessons });
    const known = new Map();
    for (const judged of Array.from({ length: HALF }, project)) {
      held.gantt.push(judged.days <= GANTT - 1);
      atLaunch.days.forEach((days, at) => held.launch[at].push(judged.days <= days));
      if (judged.days <= MIDWAY) continue;
      const standing = standingOn(MIDWAY, judged);
      const key = JSON.stringify(standing);
      if (!known.has(key))
        known.set(key, await forecastFrom(model, { ...standing, lessons, seed: key, runs: 300 }));
      known.get(key).days.forEach((days, at) => held.midway[at].push(judged.days - MIDWAY <= days));
    }
  }
  const percent = (all) => Math.round((100 * all.filter(Boolean).length) / all.length);
  const [launch, midway] = [held.launch.map(percent), held.midway.map(percent)];
  for (const share of [launch[1], midway[1]]) expect(Math.abs(share - 80)).toBeLessThanOrEqual(5);
  const stated = readFileSync('docs/forecasts.md', 'utf8')
    .split('## How well it holds')[1]
    .match(/(?<=\| )\d+(?=% +\|)/g);
  expect(stated.map(Number)).toEqual([...launch, percent(held.gantt), ...midway]);
});
