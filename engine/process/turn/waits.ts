import { clipped } from '../../text.js';
import type { ProcessGraph } from '../graph.js';
import type { Rest } from '../machine/machine.js';
import { isTimer, type ProcessNode, type Timer } from '../model.js';
import type { Happening, ProcessState, Wait } from '../state.js';
import { type Clock, dueTime, noSoonerThanAllowed } from '../timers.js';

type Evaluate = (feel: string, elementId: string) => unknown;

const KEY_CHARACTERS = 200;

/** `7` and `"7"` are one key. */
export const asKey = (value: unknown): string | undefined =>
  ['string', 'number'].includes(typeof value) ? clipped(String(value), KEY_CHARACTERS) : undefined;

export const resolved = (timer: Timer, evaluate: (feel: string) => unknown): Timer =>
  timer.value.startsWith('=') ? { ...timer, value: String(evaluate(timer.value.slice(1))) } : timer;

/** Its expression has given no time or no key so far, and is tried again as variables change. */
export function isUnsettled({ trigger }: ProcessNode, wait: Wait): boolean {
  if (isTimer(trigger)) return trigger.value.startsWith('=') && !wait.dueAt && !wait.fired;
  return trigger?.type === 'message' && !!trigger.correlationKey && !wait.correlationKey;
}

/** Each element that waits or listens, with the token that it does so for. */
export function watchersOf(graph: ProcessGraph, rests: Rest[]): [ProcessNode, string][] {
  const nodes = rests.filter((rest) => rest.type === 'node');
  const running = new Set(nodes.map((rest) => rest.id));
  const startsIn = (scope: string | null) => {
    const handlers = graph.handlers(scope);
    const startsOf = (handler: ProcessNode) => graph.entries(handler.id);
    const interrupts = (handler: ProcessNode) => startsOf(handler).some((s) => s.interrupting);
    const isInterrupted = handlers.some((each) => running.has(each.id) && interrupts(each));
    return isInterrupted ? [] : handlers.flatMap(startsOf);
  };
  const withToken =
    (token: string) =>
    (node: ProcessNode): [ProcessNode, string] => [node, token];
  return [
    ...nodes.flatMap(({ id, token }) =>
      [graph.node(id), ...graph.boundaries(id), ...startsIn(id)].map(withToken(token)),
    ),
    ...(rests.length ? startsIn(null).map(withToken('process')) : []),
  ];
}

/** The waits of a process, kept in step with its tokens while they move. */
export class Waits {
  private waits: Map<string, Wait>;
  private readonly spent: Set<string>;

  constructor(
    { waits, spent = [] }: ProcessState,
    private readonly clock: Clock,
    private readonly evaluate: Evaluate,
    private readonly happened: Happening[],
  ) {
    this.waits = new Map([...waits, ...spent].map((wait) => [wait.elementId, { ...wait }]));
    this.spent = new Set(spent.map((wait) => wait.id));
  }

  /** With `isReplaced`, an element's wait goes on although its token is another. */
  follow(graph: ProcessGraph, rests: Rest[], isReplaced = false): Wait[] {
    const earlier = this.waits;
    this.waits = new Map();
    for (const [node, token] of watchersOf(graph, rests)) {
      const wait = earlier.get(node.id);
      const goesOn = wait && (isReplaced || wait.token === token);
      const kept = goesOn
        ? Object.assign(wait, { token })
        : { elementId: node.id, id: crypto.randomUUID(), token, dueAt: null };
      if (!goesOn || isUnsettled(node, kept)) this.settle(node, kept);
      if (!goesOn && isTimer(node.trigger) && !kept.dueAt) {
        this.happened.push({ type: 'timeless', elementId: node.id });
      }
      this.waits.set(node.id, kept);
    }
    return [...this.waits.values()].filter((wait) => !this.spent.has(wait.id));
  }

  /** For an event that goes on listening after it has fired. */
  fired({ id, trigger }: ProcessNode): void {
    const wait = this.waits.get(id);
    if (!wait) return;
    wait.fired = (wait.fired ?? 0) + 1;
    if (!isTimer(trigger)) return;
    const last = wait.dueAt && { fired: wait.fired, dueAt: new Date(wait.dueAt) };
    const next = last && dueTime({ ...trigger, value: wait.timer ?? '' }, this.clock, last);
    wait.dueAt = next ? next.toISOString() : null;
    if (!next) this.spent.add(wait.id);
  }

  save(): Pick<ProcessState, 'waits' | 'spent'> {
    const all = [...this.waits.values()];
    const isSpent = (wait: Wait) => this.spent.has(wait.id);
    return { waits: all.filter((wait) => !isSpent(wait)), spent: all.filter(isSpent) };
  }

  private settle({ id, trigger }: ProcessNode, wait: Wait): void {
    if (isTimer(trigger)) {
      const timer = resolved(trigger, (feel) => this.evaluate(feel, id));
      const due = dueTime(timer, this.clock);
      wait.timer = timer.value;
      wait.dueAt = due ? noSoonerThanAllowed(due, this.clock).toISOString() : null;
    } else if (trigger?.type === 'message' && trigger.correlationKey) {
      wait.correlationKey = asKey(this.evaluate(trigger.correlationKey, id));
    }
  }
}
