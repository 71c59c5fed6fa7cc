import { groupBy, known } from '../../collections.js';
import * as bpmn from '../bpmn.js';
import type { XmlElement } from '../xml/parse.js';
import { type Drawing, middleOf, paste, type Shape } from './drawing.js';
import { placeOnGrid } from './grid.js';
import { withLabels } from './labels.js';
import { type Placed, route } from './routes.js';

export const HEADER_WIDTH = 30;
const GAP = { x: 60, y: 70 };
const EVENT = 36;
const TITLE_HEIGHT = 20;

const isGateway = (element: XmlElement) => element.name.endsWith('Gateway');
const laneDepth = (lanes: bpmn.Lane[]): number =>
  Math.max(0, ...lanes.map((lane) => 1 + laneDepth(lane.lanes)));

function sizeOf(element: XmlElement, content: Drawing | undefined) {
  if (content) return { width: content.width, height: content.height + TITLE_HEIGHT };
  if (isGateway(element)) return { width: 50, height: 50 };
  return element.name.endsWith('Event')
    ? { width: EVENT, height: EVENT }
    : { width: 100, height: 80 };
}

/** Where each track starts, given the size of each, with the total as the last entry. */
const offsets = (first: number, sizes: number[]) =>
  sizes.reduce((all, size) => [...all, (all.at(-1) ?? 0) + size], [first]);

/** Draws a process or a sub-process from left to right, with its lanes and its content expanded. */
export function drawScope(scope: XmlElement): Drawing {
  const elements = bpmn.flowNodesOf(scope);
  const ids = new Set(elements.filter((e) => e.name !== 'boundaryEvent').map(bpmn.idOf));
  const hostOf = new Map(
    elements
      .filter((e) => e.name === 'boundaryEvent' && ids.has(bpmn.reference(e, 'attachedToRef')))
      .map((e) => [bpmn.idOf(e), bpmn.reference(e, 'attachedToRef')]),
  );
  const nodes = elements
    .filter((element) => !hostOf.has(bpmn.idOf(element)))
    .map((element) => {
      const content = bpmn.flowNodesOf(element).length ? drawScope(element) : undefined;
      return { id: bpmn.idOf(element), element, content, ...sizeOf(element, content) };
    });
  const drawn = new Set(elements.map(bpmn.idOf));
  const flows = bpmn
    .childrenOf(scope, 'sequenceFlow')
    .map((e) => ({
      e,
      source: bpmn.reference(e, 'sourceRef'),
      target: bpmn.reference(e, 'targetRef'),
    }))
    .filter(({ source, target }) => drawn.has(source) && drawn.has(target));

  const lanes = scope.name === 'process' ? bpmn.lanesOf(scope) : [];
  const bands = bpmn.flattenLanes(lanes).filter((lane) => !lane.lanes.length);
  const bandOf = new Map(
    bands.flatMap((lane, band) => lane.nodeIds.map((id) => [id, band] as const)),
  );
  const laneOf = (id: string) => bandOf.get(id) ?? 0;
  const links = flows.map(({ source, target }) => ({
    source: hostOf.get(source) ?? source,
    target: hostOf.get(target) ?? target,
    sideways: hostOf.has(source),
  }));
  const cells = placeOnGrid(
    nodes.map((node) => node.id),
    links,
    laneOf,
  );

  const rowsIn = Array.from({ length: Math.max(1, bands.length) }, () => 1);
  for (const [id, { row }] of cells)
    rowsIn[laneOf(id)] = Math.max(rowsIn[laneOf(id)] ?? 1, row + 1);
  const firstRows = offsets(0, rowsIn);
  const rowOf = (id: string) => (firstRows[laneOf(id)] ?? 0) + known(cells, id).row;
  const widths: number[] = [];
  const heights = Array.from({ length: firstRows.at(-1) ?? 0 }, () => 80 + GAP.y);
  for (const { id, width, height } of nodes) {
    const { column } = known(cells, id);
    widths[column] = Math.max(widths[column] ?? 0, width + GAP.x);
    heights[rowOf(id)] = Math.max(heights[rowOf(id)] ?? 0, height + GAP.y);
  }
  const xs = offsets(laneDepth(lanes) * HEADER_WIDTH + 10, widths);
  const ys = offsets(0, heights);
  const drawing: Drawing = {
    width: (xs.at(-1) ?? 0) + 10,
    height: ys.at(-1) ?? 0,
    shapes: [],
    lines: [],
  };

  const drawLane = (lane: bpmn.Lane, x: number) => {
    const within = bpmn
      .flattenLanes([lane])
      .flatMap((l) => (l.lanes.length ? [] : bands.indexOf(l)));
    const edge = (band: number) => ys[firstRows[band] ?? 0] ?? 0;
    const y = edge(Math.min(...within));
    const box = { x, y, width: drawing.width - x, height: edge(Math.max(...within) + 1) - y };
    drawing.shapes.push({ id: bpmn.idOf(lane.element), ...box, flags: ['isHorizontal'] });
    for (const inner of lane.lanes) drawLane(inner, x + HEADER_WIDTH);
  };
  for (const lane of lanes) drawLane(lane, 0);

  const placed = new Map<string, Placed>();
  const attached = groupBy(hostOf.keys(), (id) => hostOf.get(id));
  for (const { id, element, content, width, height } of nodes) {
    const [column, row] = [known(cells, id).column, rowOf(id)];
    const cell = {
      x: xs[column] ?? 0,
      y: ys[row] ?? 0,
      width: widths[column] ?? 0,
      height: heights[row] ?? 0,
    };
    const middle = middleOf(cell);
    const box = { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
    const flags: Shape['flags'] = content ? ['isExpanded'] : [];
    if (element.name === 'exclusiveGateway') flags.push('isMarkerVisible');
    drawing.shapes.push({ id, ...box, flags });
    placed.set(id, { box, cell, kind: isGateway(element) ? 'gateway' : 'other' });
    if (content) paste(drawing, content, { x: box.x, y: box.y + TITLE_HEIGHT });
    attached.get(id)?.forEach((eventId, index, all) => {
      const x = box.x + width - 10 - (index * (width - 20)) / Math.max(2, all.length - 1);
      const event = {
        x: x - EVENT / 2,
        y: box.y + height - EVENT / 2,
        width: EVENT,
        height: EVENT,
      };
      const label = { x: x + 6, y: event.y + EVENT, width: 70, height: 14 };
      drawing.shapes.push({ id: eventId, ...event, label });
      placed.set(eventId, { box: event, cell, kind: 'boundary' });
    });
  }

  const obstacles = nodes.map((node) => known(placed, node.id).box);
  const lines = flows.map(({ e, source, target }, index) => ({
    id: bpmn.idOf(e),
    name: bpmn.nameOf(e),
    points: route(known(placed, source), known(placed, target), obstacles, index),
  }));
  drawing.lines.push(...withLabels(lines, obstacles));
  return drawing;
}
