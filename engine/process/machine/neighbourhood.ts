import { groupBy, known, oncePer } from '../../collections.js';
import { engineFlow, startOf, type Translation } from './translate.js';

type Elements = Pick<Translation, 'activities' | 'sequenceFlows'>;

const indexOf = oncePer(({ activities, sequenceFlows }: Translation) => ({
  activities: new Map(activities.map((activity) => [activity.id, activity])),
  incoming: groupBy(sequenceFlows, (flow) => flow.targetId),
  outgoing: groupBy(sequenceFlows, (flow) => flow.sourceId),
}));

/** The ids of the activities that a stored state of the engine says anything about. */
export function activitiesIn(state: unknown): string[] {
  if (typeof state !== 'object' || !state) return [];
  return Object.entries(state).flatMap(([key, value]) => {
    if (key === 'broker') return [];
    const children: { id: string }[] = key === 'children' ? value : [];
    return [...children.map((child) => child.id), ...activitiesIn(value)];
  });
}

/** What the host means to do, in the engine's ids. */
export interface Intent {
  /** Activities from which it sends a token on. */
  released: Set<string>;
  /** Activities at which it puts a token. */
  entered: Set<string>;
}

/** The source of the flows by which the host puts tokens in. */
export const DOOR = 'door';

/**
 * The part of a process that the host can touch: where tokens rest, and where they can get to
 * before they next wait for a person or a trigger. The engine builds a message broker for each
 * element that it is given, so with all of them a press would cost more the larger the process.
 */
export function neighbourhood(
  translation: Translation,
  resting: string[],
  { released, entered }: Intent,
): Elements {
  const { activities, incoming, outgoing } = indexOf(translation);
  const ids = new Set([...resting, ...entered]);
  for (const id of ids) {
    const { type, awaitsInput } = known(activities, id);
    if (type === 'bpmn:SubProcess') ids.add(startOf(id));
    if (awaitsInput && !released.has(id)) continue;
    for (const { targetId } of outgoing.get(id) ?? []) {
      if (translation.places.get(targetId)?.type !== 'anchor') ids.add(targetId);
    }
  }
  const chosen = translation.activities.filter(({ id }) => ids.has(id));
  // The engine starts any activity that no flow leads to, so flows from outside the part count too.
  const doors = chosen
    .filter(({ id, type }) => entered.has(id) || (type !== 'bpmn:StartEvent' && !incoming.has(id)))
    .map((activity) => engineFlow(DOOR, activity));
  const flows = translation.sequenceFlows.filter(({ targetId }) => ids.has(targetId));
  return { activities: chosen, sequenceFlows: [...flows, ...doors] };
}
