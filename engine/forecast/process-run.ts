/**
 * Plays the rest of a process once. It follows the engine's rules for rewinds, joins and boundary
 * events, but is thousands of times quicker. Time is the working day on which something happens.
 */
import { known } from '../collections.js';
import { type Flow, isExhausted } from '../process/model.js';
import type { Course, Station, Way } from './course.js';
import { assumedFactor, atLeast, observed } from './estimates.js';
import { type Length, lessonKey } from './learn.js';
import { type Random, weighted } from './random.js';
import type { Trace } from './trace.js';

interface Token {
  at: Station;
  since: number;
  /** Infinity for a sub-process, and for a token that waits at a join. */
  until: number;
  exit?: string;
  /** The flow by which it came to a join. */
  slot?: Flow;
  /** Of a boundary timer: the token that it watches. */
  host?: Token;
}

export interface Setting {
  trace: Trace;
  random: Random;
  today: number;
  /** A task's first day in the plan. */
  startOf(index: number): number;
}

/** All tokens have one shape, which keeps the runs quick. */
const tokenAt = (at: Station, since: number, until: number, slot?: Flow, host?: Token): Token => ({
  at,
  since,
  until,
  exit: undefined,
  slot,
  host,
});

const MOVES_PER_ELEMENT = 100;
const MOST_MOVES = 50_000;

const isWithin = (station: Station | undefined, scope: Station | undefined): boolean =>
  !!station && (station.scope === scope || isWithin(station.scope, scope));

export class ProcessRun {
  private tokens: Token[] = [];
  private readonly arrivals: Way[] = [];
  private readonly repeats = new Map<Flow, number>();
  /** The number of the pass that ended last. */
  private pass = 1;

  constructor(
    private readonly course: Course,
    private readonly setting: Setting,
    private now: number,
  ) {}

  /** Gives the day on which the process ends. */
  play(): number {
    const { course, setting } = this;
    if (course.tokens.nodes.length) this.resume();
    else for (const { id } of course.graph.usualStarts()) this.enter(known(course.stations, id));
    const most = Math.min(MOST_MOVES, MOVES_PER_ELEMENT * course.stations.size);
    for (
      let moves = 0;
      this.arrivals.length || this.tokens.length;
      moves++, setting.trace.moves++
    ) {
      if (moves > most) {
        setting.trace.isEndless = true;
        break;
      }
      const way = this.arrivals.shift();
      if (way) this.arrive(way);
      else if (!this.settle()) this.passTime();
    }
    return this.now;
  }

  private resume(): void {
    const { graph, stations, tokens } = this.course;
    const waiting = new Set(tokens.nodes.flatMap((id) => [id, ...graph.scopesOf(id)]));
    for (const race of stations.values()) {
      if (race.node.kind !== 'race' || !race.ways.every(({ to }) => waiting.has(to.node.id)))
        continue;
      const [winner] = this.waysFrom(race);
      for (const way of race.ways) if (way !== winner) waiting.delete(way.to.node.id);
    }
    for (const id of waiting) {
      const at = known(stations, id);
      if (at.lasts || at.node.kind === 'subProcess') this.hold(at, true);
      else if (at.node.action) this.tokens.push(tokenAt(at, this.now, this.now));
    }
    for (const slot of tokens.flows.map(graph.flow))
      this.tokens.push(tokenAt(known(stations, slot.target), this.now, Infinity, slot));
  }

  private passOf({ index, passesBefore }: Station): number {
    return passesBefore + (this.setting.trace.passes[index] ?? 0);
  }

  /** In the plan, a step that is open counts the day on which it opened, and a later one doesn't. */
  private lengthOf(at: Station, isOpen: boolean): Length & { isAssumed?: boolean } {
    const { random } = this.setting;
    const { first, later } = at.lengths;
    const past = (this.passOf(at) > 0 && observed(random, later)) || observed(random, first);
    if (past) return at.scale === 1 ? past : { ...past, days: past.days * at.scale };
    return {
      days: Math.max(0, at.planned * assumedFactor(random) - Number(isOpen)),
      isAssumed: true,
    };
  }

  private dueOf({ node, due }: Station, isOpen: boolean): number | undefined {
    const day = isOpen ? this.course.armed.get(node.id) : due && (due.on ?? this.now + due.after);
    return day === undefined ? undefined : Math.max(this.now, day);
  }

  private hold(at: Station, isOpen = false): void {
    const { now, setting } = this;
    const since = isOpen && at.index >= 0 ? setting.startOf(at.index) : now;
    const token = tokenAt(at, since, this.dueOf(at, isOpen) ?? Infinity);
    let isAssumed: boolean | undefined = true;
    if (at.lasts && token.until === Infinity) {
      const length = isOpen
        ? atLeast(setting.random, now - since, () => this.lengthOf(at, true))
        : this.lengthOf(at, false);
      token.until = since + length.days;
      token.exit = length.exit;
      isAssumed = length.isAssumed;
    }
    if (at.index >= 0) setting.trace.start[at.index] = isOpen ? since : now + 1;
    this.tokens.push(token);
    for (const timer of at.timers) {
      // What was observed already includes being interrupted.
      const until = isAssumed || !timer.node.interrupting ? this.dueOf(timer, isOpen) : undefined;
      if (until !== undefined && until < token.until)
        this.tokens.push(tokenAt(timer, since, until, undefined, token));
    }
  }

  private withdraw(goes: (token: Token) => boolean): void {
    const { trace, today } = this.setting;
    this.tokens = this.tokens.filter((token) => {
      if (!goes(token) && !(token.host && goes(token.host))) return true;
      const { index, lasts } = token.at;
      if (index < 0) return false;
      trace.end[index] = this.now;
      trace.spend(index, lasts ? Math.max(0, this.now - Math.max(today, token.since)) : 0);
      return false;
    });
  }

  private clear(scope: Station | undefined): void {
    this.withdraw(({ at }) => isWithin(at, scope));
    const kept = this.arrivals.filter(({ to }) => !isWithin(to, scope));
    this.arrivals.splice(0, Infinity, ...kept);
  }

  private arrive({ flow, to, rewinds }: Way): void {
    if (rewinds) {
      this.withdraw(({ at }) => rewinds.has(at.node.id));
      if (flow.repeatsUpTo) this.repeats.set(flow, this.repeatsOf(flow) + 1);
    }
    if (to.incoming && !rewinds) this.tokens.push(tokenAt(to, this.now, Infinity, flow));
    else this.enter(to);
  }

  private repeatsOf = (flow: Flow) => this.repeats.get(flow) ?? this.course.repeats[flow.id] ?? 0;

  private enter(at: Station): void {
    const { kind, throws } = at.node;
    if (at.lasts) return this.hold(at);
    if (kind === 'subProcess') {
      this.hold(at);
      return at.entries.forEach((entry) => this.enter(entry));
    }
    if (kind === 'terminate') return this.clear(at.scope);
    const isThrown = throws?.type === 'error' || throws?.type === 'escalation';
    if (!(isThrown && this.raise(at))) this.leave(at);
  }

  /** Gives whether that has ended the thrower's way. */
  private raise(thrower: Station): boolean {
    const { graph, stations } = this.course;
    const { type, name } = thrower.node.throws ?? {};
    const catches = ({ trigger }: Station['node']) =>
      !!trigger &&
      'name' in trigger &&
      trigger.type === type &&
      (!trigger.name || trigger.name === name);
    for (let inner: Station | undefined = thrower; inner; inner = inner.scope) {
      const { scope } = inner;
      const start = graph
        .handlers(scope?.node.id ?? null)
        .filter((each) => each !== inner?.node)
        .flatMap(({ id }) => graph.entries(id))
        .find(catches);
      if (start) {
        if (start.interrupting) this.clear(scope);
        this.enter(known(stations, start.scope ?? ''));
        return !!start.interrupting;
      }
      const boundary = scope && graph.boundaries(scope.node.id).find(catches);
      if (boundary) {
        this.fire(known(stations, boundary.id), scope);
        return !!boundary.interrupting;
      }
    }
    if (type === 'error') this.clear(undefined);
    return type === 'error';
  }

  private fire(boundary: Station, host: Station): void {
    if (boundary.node.interrupting) {
      this.withdraw(({ at }) => at === host);
      this.clear(host);
    }
    this.leave(boundary);
  }

  private waysFrom({ ways, odds }: Station): Way[] {
    if (!odds) return ways;
    const { random } = this.setting;
    const chances = (this.pass > 1 ? odds.later : odds.first).map((chance, at) => {
      const { flow } = ways[at] as Way;
      return flow.repeatsUpTo && isExhausted(flow, this.repeatsOf(flow)) ? 0 : chance;
    });
    const taken = odds.isSingle ? [] : ways.filter((_, at) => random() < (chances[at] ?? 0));
    const otherwise = !odds.isSingle && ways.find(({ flow }) => flow.isDefault);
    if (!taken.length) taken.push(otherwise || (ways[weighted(random, chances)] as Way));
    for (const way of ways)
      if (way.flow.repeatsUpTo && !taken.includes(way)) this.repeats.set(way.flow, 0);
    return taken;
  }

  private leave(at: Station): void {
    for (const way of this.waysFrom(at)) this.arrivals.push(way);
  }

  private isReady(join: Station): boolean {
    if (join.node.kind === 'parallel')
      return !!join.incoming?.every((flow) => this.tokens.some(({ slot }) => slot === flow));
    return !this.tokens.some(({ at }) => at !== join && join.upstream?.has(at.node.id));
  }

  /** Lets one join or one finished sub-process go on, and gives whether there was one. */
  private settle(): boolean {
    const isOver = (token: Token) =>
      token.slot
        ? this.isReady(token.at)
        : !token.at.lasts &&
          token.at.node.kind === 'subProcess' &&
          !this.tokens.some(({ at }) => at.scope === token.at);
    const token = this.tokens.find(isOver);
    if (!token) return false;
    this.withdraw(({ at }) => at === token.at);
    if (token.slot) this.enter(token.at);
    else this.leave(token.at);
    return true;
  }

  private passTime(): void {
    const next = this.tokens.reduce((first, token) => (token.until < first.until ? token : first));
    // As in the engine, tokens at a join that can never fill are dropped.
    if (next.until === Infinity) return this.withdraw(({ slot }) => !!slot);
    this.now = Math.max(this.now, next.until);
    this.withdraw((token) => token === next);
    if (next.host) return this.fire(next.at, next.host.at);
    if (next.at.index >= 0) this.pass = this.passOf(next.at);
    const exit =
      next.exit &&
      this.course.graph.boundaries(next.at.node.id).find(({ id }) => lessonKey(id) === next.exit);
    this.leave(exit ? known(this.course.stations, exit.id) : next.at);
  }
}
