import { LIMITS } from '../../limits.js';
import { conflict } from '../../refusal.js';
import type { ProcessGraph } from '../graph.js';
import { type Flow, quoted } from '../model.js';
import type { Dialogue } from './dialogue.js';
import type { Listener, Rest, Run } from './engine-run.js';
import type { Intent } from './neighbourhood.js';
import { translationOf } from './source.js';
import { engineId, isResting, type Place } from './translate.js';

export type { Place, Rest };

export interface Host {
  allows(flow: Flow): boolean;
  /** Whether a token goes to this entry of a scope that starts. */
  startsAt(nodeId: string): boolean;
  entered(subProcessId: string): void;
  completed(subProcessId: string): void;
}

/** What the host will do, as far as it knows. Anything else costs another run of the engine. */
export interface Outlook {
  released?: Place[];
  entered?: Place[];
}

export const atNode = (id: string): Place => ({ type: 'node', id });

/** bpmn-engine for the length of one command: recovered, moved until all tokens rest, saved. */
export class Machine {
  /** While it is set, a scope that starts gets a token at its anchor and nowhere else. */
  isPlacing = false;
  private run?: Run;
  private intent?: Intent;
  private moves = 0;
  private withdrawing = false;
  private failure: unknown;
  private resting?: Rest[];

  constructor(
    private graph: ProcessGraph,
    private readonly host: Host,
    private readonly dialogue: Dialogue,
  ) {}

  /** With no state, the process starts. */
  async open(state: object | null, { released = [], entered = [] }: Outlook = {}): Promise<void> {
    const intent = {
      released: new Set(released.map(engineId)),
      entered: new Set(entered.map(engineId)),
    };
    this.intent = intent;
    this.run = await this.dialogue.open({ graph: this.graph, state, intent }, this.listener);
    this.moved();
  }

  /** Goes on with a graph that holds all of the present one. */
  async grow(graph: ProcessGraph, outlook: Outlook): Promise<void> {
    this.graph = graph;
    await this.open(this.save(), outlook);
  }

  save = (): object | null => this.engine.save();

  rests = (): Rest[] => (this.resting ??= this.engine.rests());

  has = ({ type, id }: Place) => this.rests().some((rest) => rest.type === type && rest.id === id);

  /** Sends a token on its way. */
  async release(place: Place): Promise<void> {
    const id = engineId(place);
    const node = place.type === 'node' && this.graph.node(place.id);
    const awaitsInput = node && (isResting(node) || node.kind === 'itemsStart');
    if (awaitsInput && !this.intent?.released.has(id)) {
      await this.open(this.save(), { released: [place] });
    }
    this.engine.signal(id);
    this.moved();
  }

  /** Puts a new token into a scope that runs. */
  async enter(place: Place): Promise<void> {
    const id = engineId(place);
    if (!this.intent?.entered.has(id)) await this.open(this.save(), { entered: [place] });
    this.engine.enter(id);
    this.moved();
  }

  /** Takes one token away; one queued behind it moves up. */
  absorb(place: Place): void {
    this.engine.discard(engineId(place));
    this.moved();
  }

  /**
   * Takes away every token at the chosen places, queued ones too. Another token must keep their
   * outermost scope running.
   */
  withdraw(chosen: (rest: Rest) => boolean): void {
    this.withdrawing = true;
    for (let rest; (rest = this.rests().find(chosen));) this.absorb(rest);
    this.withdrawing = false;
  }

  private get engine(): Run {
    if (!this.run) throw new Error('The machine is not open');
    return this.run;
  }

  private moved(): void {
    this.resting = undefined;
    if (this.failure) throw this.failure;
  }

  /** Thrown through the engine, a failure of the host's would be taken for an error of the process. */
  private guarded<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.failure ??= error;
      return undefined;
    }
  }

  private allows(engineFlowId: string): boolean {
    const { origins, entrances } = translationOf(this.graph);
    const [flow, entrance] = [origins.get(engineFlowId), entrances.get(engineFlowId)];
    if (entrance?.type === 'anchor') return this.isPlacing;
    if (entrance) return !this.isPlacing && this.host.startsAt(entrance.id);
    return !flow || this.withdrawing || !!this.guarded(() => this.host.allows(flow));
  }

  private admitsMove(): boolean {
    if (!this.withdrawing && !this.isPlacing && ++this.moves > LIMITS.movesPerCommand) {
      this.failure ??= conflict(
        'endless_loop',
        'The process would go round and round without waiting for anybody, so nothing was ' +
          'changed. Check the variables that its conditions read.',
      );
    }
    return !this.withdrawing && !this.failure;
  }

  private readonly listener: Listener = {
    allows: (id) => this.allows(id),
    admitsMove: () => this.admitsMove(),
    heard: (...event) => this.heard(...event),
  };

  private heard(event: string, activityId: string, message: string): void {
    if (event === 'engine.error') this.failure ??= new Error(`bpmn-engine: ${message}`);
    const place = translationOf(this.graph).places.get(activityId);
    if (place?.type !== 'node' || this.withdrawing || this.isPlacing) return;
    const { id, kind } = this.graph.node(place.id);
    if (event === 'activity.error' && this.graph.outgoing(id).some((flow) => flow.condition)) {
      this.failure ??= this.noWayOn(id);
    } else if (kind === 'subProcess' && event === 'activity.enter') {
      this.guarded(() => this.host.entered(id));
    } else if (kind === 'subProcess' && event === 'activity.end') {
      this.guarded(() => this.host.completed(id));
    }
  }

  private noWayOn(elementId: string) {
    const reads = [...new Set(this.graph.outgoing(elementId).flatMap((flow) => flow.reads))];
    const described = reads.map((name) => {
      const examples = this.graph.model.variables.find((each) => each.name === name)?.examples;
      return examples ? `${name} (the conditions look for “${examples.join('”, “')}”)` : name;
    });
    return conflict(
      'no_condition_holds',
      `No condition holds at ${quoted(this.graph.node(elementId))}, and it has no default flow, ` +
        `so nothing was changed.${reads.length ? ` Check the value of ${described.join(', ')}.` : ''}`,
      { elementId },
    );
  }
}
