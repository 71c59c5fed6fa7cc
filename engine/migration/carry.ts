/**
 * Carries an instance over to another version. The engine can't be trusted to recover its state
 * there, so its tokens are put into a new one, and whatever would leave it stuck is refused.
 */
import {
  type Advance,
  advance,
  type Circumstances,
  type Instance,
  tokensIn,
} from '../process/advance.js';
import { graphOf, type ProcessGraph } from '../process/graph.js';
import { atNode, type Place } from '../process/machine/machine.js';
import type { ProcessNode } from '../process/model.js';
import { pathOf } from '../process/names.js';
import { starvedJoins } from '../process/reach.js';
import type { Wait } from '../process/state.js';
import { restingPlaces } from '../process/turn/move.js';
import { conflict } from '../refusal.js';
import { Crossing, isAlike, type Obstacle, type Route } from './crossing.js';

const inTheWay = (obstacles: Obstacle[]) =>
  conflict('migration_blocked', obstacles.map((each) => each.message).join(' '), { obstacles });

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
  route: Route,
  when: Circumstances,
): Promise<Carried> {
  const { from, to } = route;
  const crossing = new Crossing(route, instance);
  const { old, graph, placement, obstacles, items } = crossing;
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
    locals: crossing.locals(instance.locals),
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
