import { groupBy } from '../../collections.js';
import type { Diagram, Link, Shape } from './diagram.js';

type Links = Map<Shape, Link[]>;

/** The nearest fork before a join that no other join has closed. */
function forkOf(join: Shape, forks: Set<Shape>, joins: Set<Shape>, to: Links): Shape | undefined {
  const depths = new Map([[join, 0]]);
  for (const [shape, depth] of depths) {
    for (const { source } of to.get(shape) ?? []) {
      if (forks.has(source) && !depth) return source;
      const deeper = Number(joins.has(source)) - Number(forks.has(source));
      if (!depths.has(source)) depths.set(source, depth + deeper);
    }
  }
  return undefined;
}

/** The one flow by which a branch is sure to come to the join, if there is such a flow. */
function arrivalOf(branch: Link, join: Shape, from: Links): Link | undefined {
  const links = new Set([branch]);
  for (const { target } of links) {
    if (target === join) continue;
    if (!from.has(target)) return undefined;
    for (const next of from.get(target) ?? []) links.add(next);
  }
  const [only, ...others] = [...links].filter((link) => link.target === join);
  return others.length ? undefined : only;
}

/**
 * A jPDL join waits for its fork's tokens, by whatever flows they come, and not for one that has
 * ended. A parallel gateway does the same only where each branch has one flow into it.
 */
export function settleJoins(diagram: Diagram, forks: Set<Shape>, joins: Set<Shape>): void {
  const from = groupBy(diagram.links, (link) => link.source.attachedTo ?? link.source);
  const to = groupBy(diagram.links, (link) => link.target);
  for (const join of joins) {
    const fork = forkOf(join, forks, joins, to);
    const branches = (fork && from.get(fork)) ?? [];
    const arrivals = new Set(branches.map((branch) => arrivalOf(branch, join, from)));
    const isPlain =
      !arrivals.has(undefined) &&
      arrivals.size === branches.length &&
      arrivals.size === to.get(join)?.length;
    if (!isPlain) join.tag = 'inclusiveGateway';
  }
}

/** A parallel gateway would wait for all the flows into it, which a fork doesn't. */
export function mergeBeforeForks(diagram: Diagram, forks: Set<Shape>): void {
  for (const [fork, links] of groupBy(diagram.links, (link) => link.target)) {
    if (!forks.has(fork) || links.length < 2) continue;
    const merge = diagram.addBeside(fork, 'exclusiveGateway', 'merge');
    for (const link of links) link.target = merge;
    diagram.link(merge, fork);
  }
}
