import { type Cast, type SampleProcess, WORKSHOP } from './story.js';

/** The working days of design, parts and fittings; then of each round of assembly and finishing. */
const ORDERS: [name: string, first: [number, number, number], ...rounds: [number, number][]][] = [
  ['hall bench', [2, 3, 1], [2, 2]],
  ['bookcase', [3, 4, 2], [3, 2], [1, 1]],
  ['kitchen table', [2, 3, 5], [2, 2]],
  ['shop counter', [4, 5, 2], [3, 3], [2, 1], [1, 1]],
  ['pair of stools', [1, 2, 2], [1, 2]],
  ['wardrobe', [3, 6, 3], [4, 2], [2, 2]],
  ['garden gate', [2, 2, 1], [2, 1]],
  ['writing desk', [2, 4, 6], [2, 2]],
  ['sideboard', [3, 3, 2], [3, 2], [1, 2]],
  ['window seat', [2, 3, 2], [2, 2]],
];

const WEEK = 5;

/** Finished orders, a week apart, from which forecasts and insight have something to learn. */
export const SAMPLE_HISTORY: SampleProcess[] = ORDERS.map(
  ([name, [design, parts, fittings], ...rounds], index) => {
    const startedDaysAgo = (ORDERS.length - index + 4) * WEEK;
    const presses: SampleProcess['presses'] = [];
    let spent = 0;
    const press = (days: number, by: Cast, step: string, outcome?: string) =>
      presses.push({ daysAgo: startedDaysAgo - (spent += days), by, step, outcome });
    const sideBySide: [number, Cast, string][] = [
      [parts, 'joiner', 'MakeParts'],
      [fittings, 'buyer', 'OrderMaterials'],
    ];
    press(design, 'designer', 'DrawDesign');
    for (const [days, by, step] of sideBySide.sort(([a], [b]) => a - b))
      press(design + days - spent, by, step);
    rounds.forEach(([assembly, finish], round) => {
      press(assembly, 'joiner', 'Assemble');
      press(finish, 'joiner', 'Finish');
      press(1, 'designer', 'Inspect', round < rounds.length - 1 ? 'SentBack' : 'Accepted');
    });
    press(1, 'designer', 'Ship');
    const assignees = { ...WORKSHOP, Quality: ['designer' as const] };
    return {
      name: `Sample: ${name}`,
      definition: 'production',
      startedDaysAgo,
      assignees,
      presses,
    };
  },
);
