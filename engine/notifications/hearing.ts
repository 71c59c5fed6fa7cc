/** Who hears of what one command did. */
import { EVENTS, type EventKind } from '../subscriptions/events.js';
import type { Subscription } from '../subscriptions/in-sql.js';
import type { Item, ItemKind } from './model.js';

export interface Fact extends Item {
  /** For a personal kind. */
  to?: string;
  /** Roles' defaults leave it out: it is part of what every press does to the rest of a process. */
  isRoutine?: boolean;
}

export interface Heard {
  item: Item;
  /** The tasks whose subscriptions ask for it. */
  via: string[];
}

const ORDER: ItemKind[] = [
  'step.yours',
  'step.claimable',
  'diary.replied',
  'assigned',
  'issue.assigned',
  ...EVENTS,
];

/** On one task or issue, the first makes the others needless. */
const SAYS: Partial<Record<ItemKind, ItemKind[]>> = {
  'step.yours': ['step.claimable', 'step.waiting', 'assigned', 'task.status', 'task.dates'],
  'step.claimable': ['step.waiting', 'task.status', 'task.dates'],
  'step.waiting': ['task.status'],
  'diary.replied': ['diary.posted'],
  'issue.assigned': ['issue.added', 'issue.updated'],
  'issue.closed': ['issue.added'],
  'issue.updated': ['issue.added'],
};

const keyOf = (kind: ItemKind, { taskId, postId, issueId, commentId }: Item) =>
  `${kind} ${taskId} ${postId} ${issueId} ${commentId}`;

function* lineageOf(id: string, parents: ReadonlyMap<string, string | null>) {
  for (let at: string | null | undefined = id; at; at = parents.get(at)) yield at;
}

/** What one person hears, the most pressing first. `own` holds their subscriptions by task. */
export function heardBy(
  personId: string,
  own: ReadonlyMap<string, Subscription>,
  facts: Fact[],
  parents: ReadonlyMap<string, string | null>,
): Heard[] {
  const heard = new Map<string, Heard>();
  for (const { to, isRoutine, ...item } of facts) {
    const asks = (id: string) => {
      const subscription = own.get(id);
      if (!subscription?.events.includes(item.kind as EventKind)) return false;
      if (isRoutine && subscription.source === 'role') return false;
      return id === item.taskId || subscription.withDescendants;
    };
    const via = to || !own.size ? [] : [...lineageOf(item.taskId, parents)].filter(asks);
    const key = keyOf(item.kind, item);
    if ((to === personId || via.length) && !heard.has(key)) heard.set(key, { item, via });
  }
  for (const { item } of [...heard.values()]) {
    for (const kind of SAYS[item.kind] ?? []) heard.delete(keyOf(kind, item));
  }
  const rank = ({ item }: Heard) => ORDER.indexOf(item.kind);
  return [...heard.values()].sort((a, b) => rank(a) - rank(b));
}
