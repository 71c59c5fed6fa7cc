import { conflict } from '../../refusal.js';
import { type Blueprint, expanded, type ItemCounts } from '../expand.js';
import { type Facts, TooSlow, valueOf } from '../feel.js';
import { graphOf, type ProcessGraph } from '../graph.js';
import { Ledger } from '../ledger.js';
import type { Dialogue } from '../machine/dialogue.js';
import { type Host, Machine, type Outlook, type Rest } from '../machine/machine.js';
import { type Feel, type Flow, isExhausted, quoted, type Variables } from '../model.js';
import type { Tokens } from '../reach.js';
import type { ProcessState, Wait } from '../state.js';
import type { Clock } from '../timers.js';
import { type Locals, variablesAt, withVariables } from '../variables.js';
import { Waits, watchersOf } from './waits.js';

/** All that changes as a process runs. */
export interface Instance {
  state: ProcessState;
  variables: Variables;
  locals: Locals;
  items: ItemCounts;
}

export type Circumstances = Clock & Omit<Facts, 'variables'>;

/** A process while one input moves it. The rules in this folder act on it. */
export class Board {
  graph: ProcessGraph;
  values: Pick<Instance, 'variables' | 'locals'>;
  items: ItemCounts;
  /** Set when the process ends with tokens still in it. */
  isCutShort = false;
  /** The start events at which it begins. */
  starts: string[] = [];
  readonly ledger: Ledger;
  readonly machine: Machine;
  readonly waits: Waits;
  readonly repeats: Map<string, number>;
  readonly tallies;
  /** For each flow on which somebody has just decided, whether it is taken. */
  readonly chosen = new Map<string, boolean>();

  constructor(
    private readonly blueprint: Blueprint,
    private readonly before: Instance,
    private readonly circumstances: Circumstances,
    dialogue: Dialogue,
  ) {
    const { state, variables, locals, items } = before;
    this.values = { variables, locals };
    this.items = items;
    this.graph = graphOf(expanded(blueprint, items));
    this.ledger = new Ledger(this.graph, state.marks);
    this.waits = new Waits(state, circumstances, this.evaluate, this.ledger.happened);
    this.repeats = new Map(Object.entries(state.repeats ?? {}));
    this.tallies = new Map(Object.entries(state.tallies ?? {}));
    const host: Host = {
      allows: (flow) => this.allows(flow),
      startsAt: (id) => this.graph.node(id).scope !== null || this.starts.includes(id),
      entered: (id) => this.entered(id),
      completed: (id) => this.completed(id),
    };
    this.machine = new Machine(this.graph, host, dialogue);
  }

  readonly evaluate = (feel: Feel, elementId: string, more: Variables = {}): unknown => {
    const { variables, locals } = this.values;
    const seen = { ...variablesAt(variables, locals, elementId), ...more };
    try {
      return valueOf(feel, { ...this.circumstances, variables: seen });
    } catch (error) {
      if (!(error instanceof TooSlow)) throw error;
      const where = quoted(this.graph.node(elementId));
      throw conflict(
        'condition_too_slow',
        `A condition at ${where} takes too long, so nothing was changed. Ask a designer to simplify it.`,
        { elementId },
      );
    }
  };

  set(values: Variables, elementId: string): void {
    this.values = withVariables(this.values, values, elementId, true);
  }

  setLocals(entries: [string, Variables][]): void {
    const locals = { ...this.values.locals, ...Object.fromEntries(entries) };
    this.values = { ...this.values, locals };
  }

  async growTo(id: string, count: number, outlook: Outlook): Promise<void> {
    this.items = { ...this.items, [id]: count };
    this.graph = graphOf(expanded(this.blueprint, this.items));
    this.ledger.follow(this.graph);
    await this.machine.grow(this.graph, outlook);
  }

  waiting = (): Wait[] => this.waits.follow(this.graph, this.rests());

  rests = (): Rest[] => (this.isCutShort ? [] : this.machine.rests());

  /**
   * A token on a flow belongs to the flow's source. That is why a loop inside one branch leaves
   * alone what the other branch has already brought to the join.
   */
  nodeOf = (rest: Rest): string =>
    rest.type === 'slot' || rest.type === 'gate' ? this.graph.flow(rest.id).source : rest.id;

  /** Where the chosen tokens are, and the events that listen for them. */
  tokens(chosen: (rest: Rest) => boolean = () => true): Tokens {
    const live = new Set(this.waiting().map((wait) => wait.elementId));
    const rests = this.rests().filter(chosen);
    const own = new Set(rests.map((rest) => rest.token));
    if (rests.length === this.rests().length) own.add('process');
    return {
      nodes: watchersOf(this.graph, rests)
        .filter(([{ id }, token]) => live.has(id) && own.has(token))
        .map(([node]) => node.id),
      flows: rests.filter(({ type }) => type === 'slot' || type === 'gate').map(({ id }) => id),
    };
  }

  /** Sends elements back to waiting. */
  rewind(ids: Set<string>, repeating?: Flow): void {
    for (const id of ids) this.ledger.close(id, 'rewound');
    for (const flowId of this.repeats.keys()) {
      const source = this.graph.findFlow(flowId)?.source ?? '';
      if (flowId !== repeating?.id && ids.has(source)) this.repeats.delete(flowId);
    }
  }

  /** `failing` are the sub-processes out of which an error has come. */
  cutShort(failing: string[] = []): void {
    const { nodes, flows } = this.tokens();
    for (const id of failing) {
      this.ledger.open(id);
      this.ledger.close(id, 'interrupted');
    }
    const after = failing.flatMap((id) => this.graph.outgoing(id).map((flow) => flow.id));
    const others = nodes.filter((id) => !failing.includes(id));
    this.ledger.cutOff({ nodes: others, flows: [...flows, ...after] });
    this.isCutShort = true;
  }

  conclude(): Instance {
    const marks = this.ledger.conclude(this.tokens());
    const state: ProcessState = {
      ...this.before.state,
      engine: this.isCutShort ? null : this.machine.save(),
      marks,
      ...this.waits.save(),
      repeats: Object.fromEntries(this.repeats),
      tallies: Object.fromEntries(this.tallies),
    };
    return { state, ...this.values, items: this.items };
  }

  private entered(id: string): void {
    this.rewind(new Set(this.graph.descendants(id).map((node) => node.id)));
    const { calls } = this.graph.node(id);
    if (!calls) return;
    const ofItem = /#\d+$/.test(id) ? this.values.locals[id] : {};
    this.setLocals([[id, { ...ofItem }]]);
    this.setLocals([[id, { ...ofItem, ...this.evaluateAll(calls.inputs, id) }]]);
  }

  private completed(id: string): void {
    this.ledger.open(id);
    this.ledger.close(id, 'completed');
    const { calls } = this.graph.node(id);
    // Set from just outside the call, or an input of the same name would keep an output in.
    if (calls) this.set(this.evaluateAll(calls.outputs, id), /#\d+$/.test(id) ? id : `${id}~out`);
  }

  private evaluateAll(expressions: Record<string, Feel>, id: string): Variables {
    const entries = Object.entries(expressions);
    return Object.fromEntries(entries.map(([name, feel]) => [name, this.evaluate(feel, id)]));
  }

  private allows(flow: Flow): boolean {
    const { id, source, condition, repeatsUpTo } = flow;
    if (!condition) return this.chosen.get(id) ?? true;
    if (!repeatsUpTo) return this.evaluate(condition, source) === true;
    const loopCounter = (this.repeats.get(id) ?? 0) + 1;
    const goesOn =
      !isExhausted(flow, this.repeats.get(id)) && this.evaluate(condition, source, { loopCounter });
    if (goesOn !== true) this.repeats.delete(id);
    return goesOn === true;
  }
}
