import { Engine } from 'bpmn-engine';
import { known } from '../../collections.js';
import { LIMITS } from '../../limits.js';
import { conflict } from '../../refusal.js';
import type { ProcessGraph } from '../graph.js';
import { type Flow, quoted } from '../model.js';
import { type FlowJudge, sourceOf } from './source.js';
import type { Place } from './translate.js';

/** The parts of bpmn-elements that are used here; its typings leave several out. */
interface Activity {
  id: string;
  status?: string;
  executionId: string;
  isSubProcess?: boolean;
  execution?: { source?: { execution?: Scope } };
  attachedTo: Activity | null;
  activate(): void;
  deactivate(): void;
  getApi(): { signal(): void; discard(): void };
}
interface Scope {
  getActivities(): Activity[];
}
interface Definition {
  getRunningProcesses(): { execution: Scope }[];
  getState(): object;
}
type EventContent = { id: string; message?: string };

/** A token at rest. */
export type Rest = Place & { token: string; activity: Activity };

export interface Host {
  allows(flow: Flow): boolean;
  entered(subProcessId: string): void;
  completed(subProcessId: string): void;
}

/**
 * The engine delivers a discard twice. If the first lets a queued token move up, the second kills
 * that one too. So an activity's queue is held for as long as a discard may be on its way.
 */
function withQueueHeld(activity: Activity | null, work: () => void): void {
  activity?.deactivate();
  work();
  activity?.activate();
}

const ignore = () => {};
const SAFE_OPTIONS = {
  scripts: { register: ignore, getScript: ignore },
  expressions: { resolveExpression: ignore },
  Logger: () => ({ debug: ignore, error: ignore, warn: ignore }),
  settings: { disableTrackState: true },
};

/** bpmn-engine for the length of one command: recovered, moved until all tokens rest, saved. */
export class Machine {
  private readonly source;
  private readonly engine: Engine;
  private moves = 0;
  private withdrawing = false;
  private failure: unknown;

  constructor(
    private readonly graph: ProcessGraph,
    private readonly host: Host,
    /** Null for a process that is about to start. */
    private readonly state: object | null,
    /** The step or event whose wait the command ends. */
    released?: string,
  ) {
    this.source = sourceOf(graph, state, released);
    const judge: FlowJudge = {
      allows: (id) => this.allows(id),
      admitsMove: () => this.admitsMove(),
    };
    const { sourceContext } = this.source;
    const options = { ...SAFE_OPTIONS, sourceContext, services: { judge: () => judge } };
    this.engine = new Engine(options as never);
  }

  async start(): Promise<void> {
    this.listen();
    await this.engine.execute();
    this.throwFailure();
  }

  async recover(): Promise<void> {
    this.engine.recover({ definitions: [JSON.parse(JSON.stringify(this.state))] });
    await this.engine.resume();
    // Resuming repeats old events, so listening starts after it.
    this.listen();
  }

  /** Null once the process has ended. */
  save(): object | null {
    return this.rests().length ? JSON.parse(JSON.stringify(this.definition.getState())) : null;
  }

  rests(): Rest[] {
    const within = (scope?: Scope): Rest[] =>
      (scope?.getActivities() ?? [])
        .filter((activity) => activity.status === 'executing')
        .flatMap((activity) => [
          { ...known(this.source.places, activity.id), token: activity.executionId, activity },
          ...(activity.isSubProcess ? within(activity.execution?.source?.execution) : []),
        ]);
    return within(this.definition.getRunningProcesses()[0]?.execution);
  }

  /** Sends a token on its way. */
  release(rest: Rest): void {
    withQueueHeld(rest.activity.attachedTo, () => rest.activity.getApi().signal());
    this.throwFailure();
  }

  /** Takes one token away; one queued behind it moves up. */
  absorb(rest: Rest): void {
    withQueueHeld(rest.activity, () => rest.activity.getApi().discard());
    this.throwFailure();
  }

  /** Takes away every token at the chosen places, queued ones too. */
  withdraw(chosen: (rest: Rest) => boolean): void {
    this.withdrawing = true;
    for (let rest; (rest = this.rests().find(chosen));) this.absorb(rest);
    this.withdrawing = false;
  }

  private get definition(): Definition {
    return this.engine.execution.definitions[0] as unknown as Definition;
  }

  private allows(engineFlowId: string): boolean {
    const flow = this.source.origins.get(engineFlowId);
    try {
      return !flow || this.withdrawing || this.host.allows(flow);
    } catch (error) {
      // Thrown through the engine, it would be taken for an error of the process.
      this.failure ??= error;
      return false;
    }
  }

  private admitsMove(): boolean {
    if (!this.withdrawing && ++this.moves > LIMITS.movesPerCommand) {
      this.failure ??= conflict(
        'endless_loop',
        'The process would go round and round without waiting for anybody, so nothing was ' +
          'changed. Check the variables that its conditions read.',
      );
    }
    return !this.withdrawing && !this.failure;
  }

  private listen(): void {
    const onEvent = (event: string, { content }: { content: EventContent }) => {
      if (event === 'engine.error') this.failure ??= new Error(`bpmn-engine: ${content.message}`);
      const place = this.source.places.get(content.id);
      if (place?.type !== 'node' || this.withdrawing) return;
      const node = this.graph.node(place.id);
      if (
        event === 'activity.error' &&
        this.graph.outgoing(node.id).some((flow) => flow.condition)
      ) {
        this.failure ??= this.noWayOn(node.id);
      } else if (node.kind === 'subProcess' && event === 'activity.enter') {
        this.host.entered(node.id);
      } else if (node.kind === 'subProcess' && event === 'activity.end') {
        this.host.completed(node.id);
      }
    };
    this.engine.broker.subscribeTmp('event', '#', onEvent as never, { noAck: true });
  }

  private noWayOn(elementId: string) {
    const reads = [...new Set(this.graph.outgoing(elementId).flatMap((flow) => flow.reads))];
    return conflict(
      'no_condition_holds',
      `No condition holds at ${quoted(this.graph.node(elementId))}, and it has no default flow, ` +
        `so nothing was changed.${reads.length ? ` Check the value of ${reads.join(', ')}.` : ''}`,
      { elementId },
    );
  }

  private throwFailure(): void {
    if (this.failure) throw this.failure;
  }
}
