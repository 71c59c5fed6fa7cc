/**
 * Carries an instance over to another version. The engine can't be trusted to recover its state
 * there, so its tokens are put into a new one, and whatever would leave it stuck is refused.
 */
import { isDeepStrictEqual } from 'node:util';
import { own } from '../collections.js';
import { pathOf } from '../process/names.js';
import {
  type Advance,
  advance,
  type Circumstances,
  type Instance,
  tokensIn,
} from '../process/advance.js';
import { type Blueprint, expanded, fixedCounts } from '../process/expand.js';
import { graphOf, type ProcessGraph } from '../process/graph.js';
import { atNode, type Place } from '../process/machine/machine.js';
import { isStep, type ProcessNode } from '../process/model.js';
import { starvedJoins } from '../process/reach.js';
import type { Wait } from '../process/state.js';
import { isTarget, restingPlaces } from '../process/turn/move.js';
import type { Placement } from '../process/turn/place.js';
import { conflict } from '../refusal.js';
import { heirsOnly, type Mapping, renamer } from './mapping.js';

export interface Obstacle {
  elementId: string;
  message: string;
}

export const inTheWay = (obstacles: Obstacle[]) =>
  conflict('migration_blocked', obstacles.map((each) => each.message).join(' '), { obstacles });

const isAlike = (a: ProcessNode, b: ProcessNode) =>
  isStep(a) ? isStep(b) : a.kind === b.kind && isDeepStrictEqual(a.trigger, b.trigger);

class Crossing {
  readonly obstacles: Obstacle[] = [];
  readonly placement: Placement = { resting: [], arriving: [] };
  readonly heirOf;
  readonly graph: ProcessGraph;
  readonly items;
  private readonly targetOf;

  constructor(
    readonly old: ProcessGraph,
    to: Blueprint,
    mapping: Mapping,
    items: Instance['items'],
  ) {
    this.heirOf = renamer(old, heirsOnly(mapping));
    this.targetOf = renamer(old, mapping);
    const fixed = Object.entries(fixedCounts(to));
    const kept = this.rekeyed(items);
    this.items = {
      ...kept,
      ...Object.fromEntries(fixed.map(([id, count]) => [id, Math.max(count, own(kept, id) ?? 0)])),
    };
    this.graph = graphOf(expanded(to, this.items));
  }

  rekeyed<T>(values: Record<string, T> = {}): Record<string, T> {
    const entries = Object.entries(values).map(([id, value]) => [this.heirOf(id), value] as const);
    return Object.fromEntries(entries.filter(([id]) => id !== null));
  }

  /** The element of the new version that an old one becomes. */
  heir = (id: string) => this.reached(this.heirOf(id));

  block(elementId: string, message: string): void {
    if (!this.obstacles.some((each) => each.message === message))
      this.obstacles.push({ elementId, message });
  }

  carryNode(id: string): void {
    const { old, graph, placement } = this;
    const [node, heir, target] = [old.node(id), this.heir(id), this.reached(this.targetOf(id))];
    const name = `“${pathOf(old, id)}”`;
    for (const scope of old
      .scopesOf(id)
      .map(old.node)
      .filter((each) => each.multi)) {
      if (
        target &&
        this.heir(scope.id)?.multi?.isSequential !== scope.multi?.isSequential &&
        target.id.includes('#')
      ) {
        this.block(
          scope.id,
          `“${scope.name}” is running, and its items would run in another order.`,
        );
      }
    }
    if (heir && isAlike(node, heir)) return void placement.resting.push(atNode(heir.id));
    const running = old.scopesOf(id).flatMap((scope) => this.heirOf(scope) ?? []);
    if (target && isTarget(graph, running, target)) return void placement.arriving.push(target.id);
    this.block(
      id,
      `The process waits at ${name}, which has no place in the new version. Map it to an element.`,
    );
  }

  /** A token that waits for a sub-process to end, so as to enter it. Carry all others first. */
  carryQueued(id: string): void {
    const { graph, placement } = this;
    const heir = this.heir(id);
    const isInside = (place: Place) => {
      const at = place.type === 'node' ? place.id : graph.flow(place.id).target;
      return graph.scopesOf(at).includes(heir?.id ?? '');
    };
    if (heir && placement.resting.some(isInside)) placement.resting.push(atNode(heir.id));
    else
      this.block(
        id,
        `A second token waits to enter “${pathOf(this.old, id)}”, which no longer holds the first.`,
      );
  }

  /** A token at a join has left its element, so it goes wherever that element now leads. */
  carrySlot(id: string): void {
    const { old, graph, placement } = this;
    const { source, target } = old.flow(id);
    const from = this.heir(source);
    const ways = from ? graph.outgoing(from.id) : [];
    const flow =
      ways.find((each) => each.id === id) ??
      ways.find((each) => each.target === target) ??
      (ways.length === 1 ? ways[0] : graph.incoming(target).find((each) => each.id === id));
    if (flow && !graph.isReturn(flow)) {
      if (graph.isJoin(graph.node(flow.target)))
        placement.resting.push({ type: 'slot', id: flow.id });
      else placement.arriving.push(flow.target);
    } else {
      const message = `The branch that ended with “${pathOf(old, source)}” waits at a gateway, and has no way on in the new version.`;
      this.block(source, message);
    }
  }

  private reached(id: string | null): ProcessNode | undefined {
    const node = id === null ? undefined : this.graph.find(id);
    return node && this.graph.order.includes(node) ? node : undefined;
  }
}

function renamedState(crossing: Crossing, { state }: Instance, tokens: Place[]): Instance['state'] {
  const { old, graph, placement } = crossing;
  const onward = (on: ProcessGraph, places: Place[]) =>
    new Set(
      places.flatMap(({ type, id }) => [
        ...on.onwardFrom(type === 'node' ? id : on.flow(id).target),
      ]),
    );
  const ahead = onward(graph, [...placement.resting, ...placement.arriving.map(atNode)]);
  const wasAhead = onward(old, tokens);
  const waitsOf = (waits: Wait[] = []) =>
    waits.flatMap((wait) => {
      const heir = crossing.heir(wait.elementId);
      return heir && isAlike(old.node(wait.elementId), heir) ? { ...wait, elementId: heir.id } : [];
    });
  const marks = state.marks.flatMap((mark) => {
    const heir = crossing.heir(mark.id);
    // A step that the new version has put after a token is to be done again.
    const isReopened = !!heir && ahead.has(heir.id) && !wasAhead.has(mark.id);
    return heir?.task ? { ...mark, id: heir.id, settled: isReopened ? null : mark.settled } : [];
  });
  const [repeats, tallies] = [crossing.rekeyed(state.repeats), crossing.rekeyed(state.tallies)];
  return {
    ...state,
    marks,
    waits: waitsOf(state.waits),
    spent: waitsOf(state.spent),
    repeats,
    tallies,
  };
}

export interface Carried extends Advance {
  /** The element whose task an old one's becomes. */
  heirOf(oldId: string): ProcessNode | undefined;
  /** The graph and its items before any token has moved. */
  graph: ProcessGraph;
  startedWith: Instance['items'];
}

/** Throws `migration_blocked` with all that is in the way. */
export async function carry(
  instance: Instance,
  { from, to, mapping }: { from: Blueprint; to: Blueprint; mapping: Mapping },
  when: Circumstances,
): Promise<Carried> {
  const old = graphOf(expanded(from, instance.items));
  const crossing = new Crossing(old, to, mapping, instance.items);
  const { graph, placement, obstacles, items } = crossing;
  const { rests, tokens } = await tokensIn(from, instance, when);
  const places = restingPlaces(old, rests);
  const isQueued = ({ type, id }: Place) => type === 'node' && old.node(id).kind === 'subProcess';
  for (const { type, id } of places.filter((place) => !isQueued(place))) {
    if (type === 'node') crossing.carryNode(id);
    else crossing.carrySlot(id);
  }
  for (const { id } of places.filter(isQueued)) crossing.carryQueued(id);
  if (obstacles.length) throw inTheWay(obstacles);
  const isFree = (id: string) => !placement.resting.some((place) => place.id === id);
  placement.arriving = [...new Set(placement.arriving)].filter(isFree);

  const state = renamedState(crossing, instance, places);
  const renamed = {
    variables: instance.variables,
    locals: crossing.rekeyed(instance.locals),
    items,
    state,
  };
  const common = {
    heirOf: (id: string) => [crossing.heir(id)].find((node) => node?.task),
    graph,
    startedWith: items,
  };
  if (!state.engine) return { ...renamed, ...common, model: graph.model, happened: [] };

  const result = await advance(to, renamed, { type: 'place', ...placement }, when);
  const after = graphOf(result.model);
  const starved = [
    ...starvedJoins(after, (await tokensIn(to, result, when)).tokens),
    ...result.happened.flatMap(({ type, elementId }) => (type === 'stranded' ? elementId : [])),
  ];
  const before = starvedJoins(old, tokens).map(crossing.heirOf);
  for (const id of starved.filter((each) => !before.includes(each))) {
    crossing.block(
      id,
      `“${pathOf(after, id)}” would wait for a branch that has no token, because the process is past its fork.`,
    );
  }
  if (obstacles.length) throw inTheWay(obstacles);
  return { ...result, ...common };
}
