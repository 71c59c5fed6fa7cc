import { isDeepStrictEqual } from 'node:util';
import type { Instance } from '../process/advance.js';
import { type Blueprint, expanded, fixedCounts } from '../process/expand.js';
import { graphOf, type ProcessGraph } from '../process/graph.js';
import { atNode, type Place } from '../process/machine/machine.js';
import { isStep, type ProcessNode } from '../process/model.js';
import { pathOf } from '../process/names.js';
import { rivalsOf } from '../process/turn/flow.js';
import { isTarget } from '../process/turn/move.js';
import type { Placement } from '../process/turn/place.js';
import { heirsOnly, type Mapping, proposeMapping, renamer } from './mapping.js';

export interface Route {
  from: Blueprint;
  to: Blueprint;
  mapping: Mapping;
}

export interface Obstacle {
  elementId: string;
  message: string;
}

export const isAlike = (a: ProcessNode, b: ProcessNode) =>
  isStep(a) ? isStep(b) : a.kind === b.kind && isDeepStrictEqual(a.trigger, b.trigger);

/** Finds each token of an instance its place in another version. */
export class Crossing {
  readonly obstacles: Obstacle[] = [];
  readonly placement: Placement = { resting: [], arriving: [] };
  readonly heirOf;
  readonly old: ProcessGraph;
  readonly graph: ProcessGraph;
  readonly items;
  private readonly targetOf;

  constructor({ from, to, mapping }: Route, { items, state }: Instance) {
    this.old = graphOf(expanded(from, items));
    const ofCalled = new Map(
      [...from.called].map(([key, model]) => [
        key,
        proposeMapping(model, to.called.get(key) ?? model),
      ]),
    );
    this.heirOf = renamer(this.old, heirsOnly(mapping), ofCalled);
    this.targetOf = renamer(this.old, mapping, ofCalled);
    const begun = Object.entries(items).filter(([id]) => Object.hasOwn(state.tallies ?? {}, id));
    this.items = { ...fixedCounts(to), ...this.rekeyed(Object.fromEntries(begun)) };
    this.graph = graphOf(expanded(to, this.items));
  }

  /** An item goes on under the name that the new version has for it. */
  locals(locals: Instance['locals']): Instance['locals'] {
    const renamed = Object.entries(locals).map(([id, values]) => {
      const activity = this.old.find(this.old.find(id)?.scope ?? '');
      const [was, now] = [activity?.multi?.item, activity && this.heir(activity.id)?.multi?.item];
      return [id, was && now ? { ...values, [now]: values[was] } : values];
    });
    return this.rekeyed(Object.fromEntries(renamed));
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
    const [node, heir, scopes] = [old.node(id), this.heir(id), old.scopesOf(id).map(old.node)];
    for (const { id: scope, name, multi } of scopes) {
      const other = this.heir(scope)?.multi;
      if (!multi || !other || multi.isSequential === other.isSequential) continue;
      this.block(scope, `“${name}” is running, and its items would run in another order.`);
    }
    if (heir && isAlike(node, heir)) {
      placement.resting.push(atNode(heir.id));
      placement.arriving.push(...rivalsOf(graph, heir.id));
      return;
    }
    // It goes where it is mapped to or, failing that, where something that holds it is.
    const running = scopes.flatMap((scope) => this.heirOf(scope.id) ?? []);
    const isReplaced = (scope: ProcessNode) => {
      const other = this.heir(scope.id);
      return (
        other?.kind !== 'subProcess' ||
        !!other.multi !== !!scope.multi ||
        other.calls?.key !== scope.calls?.key
      );
    };
    const target = [node, ...scopes.filter(isReplaced)]
      .map((each) => this.reached(this.targetOf(each.id)))
      .find((each) => each && isTarget(graph, running, each));
    if (target) return void placement.arriving.push(target.id);
    const advice = scopes.some((scope) => scope.calls)
      ? 'Move its token first.'
      : 'Map it to an element.';
    this.block(
      id,
      `The process waits at “${pathOf(old, id)}”, which has no place in the new version. ${advice}`,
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
