import { type Box, middleOf, type Point } from './drawing.js';

/** A shape, and the cell of the grid that it has to itself. Cells' edges are always free. */
export interface Placed {
  box: Box;
  cell: Box;
  kind: 'gateway' | 'boundary' | 'other';
}

const right = (box: Box): Point => ({ x: box.x + box.width, y: middleOf(box).y });
const left = (box: Box): Point => ({ x: box.x, y: middleOf(box).y });
const top = (box: Box): Point => ({ x: middleOf(box).x, y: box.y });
const bottom = (box: Box): Point => ({ x: middleOf(box).x, y: box.y + box.height });

const crosses = (a: Point, b: Point, box: Box) =>
  Math.max(a.x, b.x) > box.x &&
  Math.min(a.x, b.x) < box.x + box.width &&
  Math.max(a.y, b.y) > box.y &&
  Math.min(a.y, b.y) < box.y + box.height;

function forwardRoutes(from: Placed, to: Placed): Point[][] {
  const [start, end] = [right(from.box), left(to.box)];
  const isDown = end.y > start.y;
  const leave = isDown ? bottom(from.box) : top(from.box);
  const enter = isDown ? top(to.box) : bottom(to.box);
  const turnFirst = [leave, { x: leave.x, y: end.y }, end];
  if (from.kind === 'boundary') return isDown ? [turnFirst] : [];
  if (start.y === end.y) return [[start, end]];
  const step = (x: number) => [start, { x, y: start.y }, { x, y: end.y }, end];
  return [
    ...(from.kind === 'gateway' ? [turnFirst] : []),
    ...(to.kind === 'gateway' ? [[start, { x: enter.x, y: start.y }, enter]] : []),
    step(to.cell.x),
    step(from.cell.x + from.cell.width),
  ];
}

/** Round the back, above or below both cells. `lane` keeps such flows from lying on each other. */
function detours(from: Placed, to: Placed, lane: number): Point[][] {
  const inset = 8 + (lane % 3) * 8;
  const above = Math.min(from.cell.y, to.cell.y) + inset;
  const below = Math.max(bottom(from.cell).y, bottom(to.cell).y) - inset;
  const via = (a: Point, y: number, b: Point) => [a, { x: a.x, y }, { x: b.x, y }, b];
  const under = via(bottom(from.box), below, bottom(to.box));
  return from.kind === 'boundary' ? [under] : [via(top(from.box), above, top(to.box)), under];
}

/** Along the edges of cells, where nothing stands. */
function lastResort(from: Placed, to: Placed): Point[] {
  const [start, end] = [bottom(from.box), left(to.box)];
  const { y } = bottom(from.cell);
  return [start, { x: start.x, y }, { x: to.cell.x, y }, { x: to.cell.x, y: end.y }, end];
}

/** The simplest right-angled way between two shapes that runs through none of `obstacles`. */
export function route(from: Placed, to: Placed, obstacles: Box[], lane: number): Point[] {
  const isClear = (points: Point[]) =>
    points.every((b, index) => {
      const a = points[index - 1];
      return !a || !obstacles.some((box) => crosses(a, b, box));
    });
  const candidates = [
    ...(to.cell.x > from.cell.x ? forwardRoutes(from, to) : []),
    ...(from.cell === to.cell ? [] : detours(from, to, lane)),
  ];
  return candidates.find(isClear) ?? lastResort(from, to);
}
