import fc from 'fast-check';
import { parseXml } from '../../../engine/definitions/xml/parse.js';
import * as d from '../../support/diagram.js';
import { compiled } from '../../support/instance.js';
import { blocks, build } from '../process/random-diagram.js';

/** The boxes of shapes and the points of edges, by element id. */
function drawingOf(xml) {
  const [plane] = parseXml(compiled(xml).xml).children.find(
    (child) => child.name === 'BPMNDiagram',
  ).children;
  const numbers = ({ attributes }) =>
    Object.fromEntries([...attributes].map(([key, value]) => [key, Number(value)]));
  const geometry = ({ name, children }) =>
    name === 'BPMNShape'
      ? numbers(children[0])
      : children.filter((child) => child.name === 'waypoint').map(numbers);
  return Object.fromEntries(
    plane.children.map((child) => [child.attributes.get('bpmnElement'), geometry(child)]),
  );
}

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const holds = (outer, { x, y, width = 0, height = 0 }) =>
  outer.x <= x &&
  outer.y <= y &&
  x + width <= outer.x + outer.width &&
  y + height <= outer.y + outer.height;

test('every element gets a place of its own, and every flow runs clear from its source to its target', () => {
  const property = fc.property(blocks, (block) => {
    const { nodes, flows, xml } = build(block);
    const drawing = drawingOf(xml);
    const siblings = (id) =>
      nodes.filter(
        (other) => !other.host && other.scope === nodes.find((node) => node.id === id).scope,
      );
    for (const { id, scope, host } of nodes) {
      if (scope) expect(holds(drawing[scope], drawing[id])).toBe(true);
      const touched = siblings(id).filter((other) => overlap(drawing[id], drawing[other.id]));
      expect(touched.map((other) => other.id)).toEqual([host ?? id]);
    }
    for (const { id, from, to } of flows) {
      const points = drawing[id];
      expect([holds(drawing[from], points[0]), holds(drawing[to], points.at(-1))]).toEqual([
        true,
        true,
      ]);
      const stretches = points.slice(1).map((b, index) => {
        const a = points[index];
        return {
          x: Math.min(a.x, b.x),
          y: Math.min(a.y, b.y),
          width: Math.abs(a.x - b.x),
          height: Math.abs(a.y - b.y),
        };
      });
      expect(
        siblings(from).filter((node) =>
          stretches.some((stretch) => overlap(stretch, drawing[node.id])),
        ),
      ).toEqual([]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('lanes are kept, in a pool, around their steps', () => {
  const drawing = drawingOf(
    d.diagram(
      d.lanes({ One: ['start', 'A'], Two: ['B'] }),
      d.start(),
      d.steps('A', 'B'),
      d.path('start', 'A', 'B'),
    ),
  );
  expect([
    holds(drawing.lane0, drawing.A),
    holds(drawing.lane1, drawing.B),
    holds(drawing.layout_pool_0, drawing.lane1),
  ]).toEqual([true, true, true]);
});

test('a file with problems is laid out too, so that they can be shown on it', () => {
  expect(
    Object.keys(drawingOf(d.diagram(d.step('Lost'), d.element('complexGateway', 'c')))).sort(),
  ).toEqual(['Lost', 'c']);
});
