import { groupBy, known, oncePer } from '../../collections.js';
import { startOf, type Translation } from './translate.js';

type Elements = Pick<Translation, 'activities' | 'sequenceFlows'>;

const indexOf = oncePer(({ activities, sequenceFlows }: Translation) => ({
  activities: new Map(activities.map((activity) => [activity.id, activity])),
  boundaries: groupBy(activities, (activity) => activity.behaviour.attachedTo?.id),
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

/**
 * The part of a process that one command can touch: where tokens rest, and where they can get to
 * before they next wait for a person or a trigger. The engine builds a message broker for each
 * element that it is given, so with all of them a press would cost more the larger the process.
 */
export function neighbourhood(
  translation: Translation,
  resting: string[],
  /** The step or event whose wait the command ends. */
  released: string | undefined,
): Elements {
  const { activities, boundaries, outgoing } = indexOf(translation);
  const ids = new Set(resting);
  for (const id of ids) {
    const { type, awaitsInput } = known(activities, id);
    for (const boundary of boundaries.get(id) ?? []) ids.add(boundary.id);
    if (type === 'bpmn:SubProcess') ids.add(startOf(id));
    if (awaitsInput && translation.places.get(id)?.id !== released) continue;
    for (const flow of outgoing.get(id) ?? []) ids.add(flow.targetId);
  }
  return {
    activities: translation.activities.filter(({ id }) => ids.has(id)),
    // Also those from outside the part: the engine starts an activity that no flow leads to.
    sequenceFlows: translation.sequenceFlows.filter(({ targetId }) => ids.has(targetId)),
  };
}
