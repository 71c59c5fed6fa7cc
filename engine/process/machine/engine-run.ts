import { Engine } from 'bpmn-engine';
import { known } from '../../collections.js';
import type { ProcessGraph } from '../graph.js';
import { DOOR, type Intent } from './neighbourhood.js';
import { type FlowJudge, sourceOf, translationOf } from './source.js';
import type { Place } from './translate.js';

/** The parts of bpmn-elements that are used here; its typings leave several out. */
interface Activity {
  id: string;
  status?: string;
  executionId: string;
  isSubProcess?: boolean;
  execution?: { source?: { execution?: Scope } };
  broker: { getQueue(name: string): { messageCount: number } | undefined };
  activate(): void;
  deactivate(): void;
  getApi(): { signal(): void; discard(): void };
}
interface Scope {
  getActivities(): Activity[];
  getSequenceFlows(): { id: string; take(content: object): void }[];
}
interface Definition {
  getRunningProcesses(): { execution: Scope }[];
  getState(): object;
}

/** A token at rest, and how many more are queued behind it. */
export type Rest = Place & { token: string; queued: number };

export interface Opening {
  graph: ProcessGraph;
  /** Null for a process that is about to start. */
  state: object | null;
  intent: Intent;
}

const EVENTS = ['engine.error', 'activity.error', 'activity.enter', 'activity.end'];

export interface Listener extends FlowJudge {
  /** Of one of `EVENTS`. */
  heard(event: string, id: string, message: string): void;
}

export type Run = Pick<EngineRun, 'save' | 'rests' | 'signal' | 'discard' | 'enter'>;

const ignore = () => {};
const SAFE_OPTIONS = {
  scripts: { register: ignore, getScript: ignore },
  expressions: { resolveExpression: ignore },
  Logger: () => ({ debug: ignore, error: ignore, warn: ignore }),
  settings: { disableTrackState: true },
};

const isExecuting = (activity: Activity) => activity.status === 'executing';

function withInnerScopes(scope?: Scope): Scope[] {
  if (!scope) return [];
  const running = scope.getActivities().filter((each) => each.isSubProcess && isExecuting(each));
  return [scope, ...running.flatMap((each) => withInnerScopes(each.execution?.source?.execution))];
}

/** One instance of bpmn-engine, over the part of a process that `intent` can touch. */
export class EngineRun {
  private readonly engine: Engine;
  private readonly state;
  private readonly places;

  constructor(
    { graph, state, intent }: Opening,
    private readonly listener: Listener,
  ) {
    this.state = state;
    this.places = translationOf(graph).places;
    const sourceContext = sourceOf(graph, state, intent);
    const options = { ...SAFE_OPTIONS, sourceContext, services: { judge: () => listener } };
    this.engine = new Engine(options as never);
  }

  async begin(): Promise<void> {
    if (this.state) {
      this.engine.recover({ definitions: [JSON.parse(JSON.stringify(this.state))] });
      await this.engine.resume();
    }
    // Resuming repeats old events, so listening starts after it.
    const hear = (event: string, { content }: { content: { id?: string; message?: unknown } }) => {
      const message = event === 'engine.error' ? String(content.message) : '';
      if (EVENTS.includes(event)) this.listener.heard(event, content.id ?? '', message);
    };
    this.engine.broker.subscribeTmp('event', '#', hear as never, { noAck: true });
    if (!this.state) await this.engine.execute();
  }

  /** Null once the process has ended. */
  save(): object | null {
    return this.running().length ? JSON.parse(JSON.stringify(this.definition.getState())) : null;
  }

  rests(): Rest[] {
    return this.running().map(({ id, executionId: token, broker }) => ({
      ...known(this.places, id),
      token,
      queued: broker.getQueue('inbound-q')?.messageCount ?? 0,
    }));
  }

  signal(id: string): void {
    this.activity(id).getApi().signal();
  }

  /**
   * The engine delivers a discard twice. If the first lets a queued token move up, the second kills
   * that one too. So the activity's queue is held for as long as a discard may be on its way.
   */
  discard(id: string): void {
    const activity = this.activity(id);
    activity.deactivate();
    activity.getApi().discard();
    activity.activate();
  }

  enter(id: string): void {
    const flows = this.scopes().flatMap((scope) => scope.getSequenceFlows());
    const door = flows.find((flow) => flow.id === `${DOOR}-${id}`);
    if (!door) throw new Error(`The scope of ${id} is not running`);
    // The engine counts the tokens that are queued in a scope by this id.
    door.take({ sequenceId: crypto.randomUUID() });
  }

  private activity(id: string): Activity {
    const activity = this.running().find((each) => each.id === id);
    if (!activity) throw new Error(`No token rests at ${id}`);
    return activity;
  }

  private running = () =>
    this.scopes().flatMap((scope) => scope.getActivities().filter(isExecuting));

  private scopes = () => withInnerScopes(this.definition.getRunningProcesses()[0]?.execution);

  private get definition(): Definition {
    return this.engine.execution.definitions[0] as unknown as Definition;
  }
}
