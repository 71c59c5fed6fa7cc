import { groupBy, known } from '../../collections.js';
import { type Edge, walkDepthFirst } from '../../process/depth-first.js';

export interface Link extends Edge {
  source: string;
  /** It leaves from a boundary event of its source. */
  sideways: boolean;
}

export interface Cell {
  column: number;
  /** Counted within the node's lane. */
  row: number;
}

/** Gives each node a column, by its longest way from the start, and a row that keeps ways clear. */
export function placeOnGrid(
  ids: string[],
  links: Link[],
  laneOf: (id: string) => number,
): Map<string, Cell> {
  const from = groupBy(links, (link) => link.source);
  const to = groupBy(links, (link) => link.target);
  const roots = [...ids.filter((id) => !to.has(id)), ...ids];
  const { backEdges, order } = walkDepthFirst(roots, (id) => from.get(id) ?? []);
  const forward = (some: Link[] = []) => some.filter((link) => !backEdges.has(link));

  const columns = new Map<string, number>();
  for (const id of order) {
    const before = forward(to.get(id)).map((link) => known(columns, link.source));
    columns.set(id, Math.max(-1, ...before) + 1);
  }

  const cells = new Map<string, Cell>();
  const taken = new Set<string>();
  for (const id of order) {
    const column = known(columns, id);
    const lane = laneOf(id);
    const hints = forward(to.get(id))
      .filter((link) => laneOf(link.source) === lane)
      .map((link) => known(cells, link.source).row + (link.sideways ? 1 : 0));
    // A node with one way on keeps its row free up to there, for the flow to run straight.
    const [only, ...others] = forward(from.get(id));
    const last = only && !others.length ? known(columns, only.target) - 1 : column;
    const keys = (row: number) =>
      Array.from({ length: last - column + 1 }, (_, step) => `${lane} ${row} ${column + step}`);
    let row = hints.length ? Math.min(...hints) : 0;
    while (keys(row).some((key) => taken.has(key))) row++;
    for (const key of keys(row)) taken.add(key);
    cells.set(id, { column, row });
  }
  return cells;
}
