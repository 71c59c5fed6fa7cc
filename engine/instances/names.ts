import type { ProcessGraph } from '../process/graph.js';
import type { ProcessNode } from '../process/model.js';

const UNNAMED: Partial<Record<ProcessNode['kind'], string>> = {
  start: 'Start',
  end: 'End',
  terminate: 'Terminate',
  parallel: 'Parallel gateway',
  inclusive: 'Inclusive gateway',
};

export const nameOf = ({ id, name, kind }: ProcessNode) => name || (UNNAMED[kind] ?? id);

/** An element's name after those of the sub-processes around it, which tell its copies apart. */
export function pathOf(graph: ProcessGraph, id: string): string {
  const around = graph
    .scopesOf(id)
    .map(graph.node)
    .filter((scope) => !scope.multi);
  return [...around.toReversed(), graph.node(id)].map(nameOf).join(' › ');
}
