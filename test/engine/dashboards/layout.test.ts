import fc from 'fast-check';
import { nudged, overlap, roomFor, settled, swapped } from '../../../engine/dashboards/layout.js';
import { NewDashboard } from '../../../engine/dashboards/schemas.js';
import { SHIPPED } from '../../../engine/dashboards/shipped.js';
import { LIMITS } from '../../../engine/limits.js';

const SEEDED = { seed: Number(process.env.SEED ?? 34), numRuns: Number(process.env.RUNS ?? 100) };

const at = (id, x, y, w = 4, h = 3, more = {}) => ({ id, x, y, w, h, ...more });
const places = (widgets) => widgets.map(({ id, x, y }) => `${id}@${x},${y}`).join(' ');
const between = (min, max) => fc.integer({ min, max });

test('keys take a widget past its neighbour, and no further than the edges', () => {
  const column = [at('a', 0, 0), at('b', 0, 3, 4, 5)];
  expect(places(nudged(column, 'a', { y: 1 }))).toBe('b@0,0 a@0,5');
  expect(places(nudged(column, 'b', { y: -1 }))).toBe('b@0,0 a@0,5');
  expect(places(nudged(column, 'a', { h: 1 }))).toBe('a@0,0 b@0,4');
  for (const by of [{ y: -1 }, { x: -1 }]) expect(nudged(column, 'a', by)).toEqual(column);
  expect(nudged(column, 'b', { y: 1 })).toEqual(column);
  expect(places(swapped(column, 'b', -1))).toBe('b@0,0 a@0,3');
});

test('a fixed widget keeps its place, and a new one takes the first gap', () => {
  const page = settled([at('own', 0, 0), at('fixed', 2, 0, 4, 2, { isFixed: true })]);
  expect(places(page)).toBe('fixed@2,0 own@0,2');
  expect(places(nudged(page, 'own', { y: -1 }))).toBe(places(page));
  expect(roomFor(page, 4, 3)).toEqual({ x: 6, y: 0, w: 4, h: 3 });
});

test('whatever is pressed, no widget is lost, overlaps or leaves the page, and no fixed one moves', () => {
  const widget = fc.tuple(
    between(0, 6),
    between(0, 20),
    between(2, 6),
    between(2, 6),
    fc.boolean(),
  );
  const press = fc.tuple(fc.nat(7), fc.constantFrom(...'xywh'), fc.constantFrom(-1, 1));
  const property = fc.property(
    fc.array(widget, { maxLength: 8 }),
    fc.array(press),
    (given, keys) => {
      const first = settled(
        given.map(([x, y, w, h, isFixed], i) => at(`${i}`, x, y, w, h, { isFixed })),
      );
      const last = keys.reduce((page, [i, key, by]) => nudged(page, `${i}`, { [key]: by }), first);
      expect(last).toHaveLength(given.length);
      expect(last.filter((a) => last.some((b) => a !== b && overlap(a, b)))).toEqual([]);
      expect(last.filter(({ x, y, w }) => x < 0 || y < 0 || x + w > 12)).toEqual([]);
      expect(last.filter((each) => each.isFixed)).toEqual(first.filter((each) => each.isFixed));
      expect(settled(last)).toEqual(last);
    },
  );
  fc.assert(property, SEEDED);
});

test.each([...SHIPPED])('the shipped page %s is valid and needs no settling', (name, widgets) => {
  expect(settled(NewDashboard.parse({ name, widgets }).widgets)).toEqual(widgets);
});

test.each([
  [/holds 30/, Array.from({ length: LIMITS.widgetsPerDashboard + 1 }, (_, i) => at(`${i}`, 0, 0))],
  [/same id/, [at('a', 0, 0), at('a', 4, 0)]],
  [/12 columns/, [at('a', 9, 0)]],
  [/Expected an address/, [at('a', 0, 0, 4, 3, { type: 'page', url: 'javascript:alert(1)' })]],
  [/no password/, [at('a', 0, 0, 4, 3, { type: 'feed', url: 'https://a:b@example.com' })]],
])('a page is refused with %s', (message, given) => {
  const widgets = given.map((each) => ({ type: 'steps', ...each }));
  expect(() => NewDashboard.parse({ name: 'x', widgets })).toThrow(message);
});
