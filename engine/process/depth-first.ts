export interface Edge {
  target: string;
}

/**
 * Walks depth-first from `roots`. Gives the edges that close a loop, and the nodes reached in an
 * order in which every other edge points forward and earlier branches come first.
 */
export function walkDepthFirst<E extends Edge>(
  roots: string[],
  edgesOf: (node: string) => E[],
): { backEdges: Set<E>; order: string[] } {
  const backEdges = new Set<E>();
  const onPath = new Map<string, boolean>();
  const findLoops = (node: string) => {
    if (onPath.has(node)) return;
    onPath.set(node, true);
    for (const edge of edgesOf(node)) {
      if (onPath.get(edge.target)) backEdges.add(edge);
      else findLoops(edge.target);
    }
    onPath.set(node, false);
  };
  roots.forEach(findLoops);

  // Post-order with the branches reversed, read backwards, keeps the branches' own order.
  const finished = new Set<string>();
  const finish = (node: string) => {
    if (finished.has(node)) return;
    for (const edge of edgesOf(node).toReversed()) if (!backEdges.has(edge)) finish(edge.target);
    finished.add(node);
  };
  roots.toReversed().forEach(finish);
  return { backEdges, order: [...finished].reverse() };
}
