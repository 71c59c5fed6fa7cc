import { conflict } from '../refusal.js';
import { type Facts, holds, TooSlow } from './feel.js';
import { graphOf, type ProcessGraph } from './graph.js';
import { Ledger } from './ledger.js';
import { filledSlots, nextJoin } from './machine/joins.js';
import { type Host, Machine, type Rest } from './machine/machine.js';
import { type Flow, type ProcessModel, quoted } from './model.js';
import type { Tokens } from './reach.js';
import type { Happening, ProcessState, Wait } from './state.js';
import { dueTime } from './timers.js';

export type Input =
  | { type: 'start' }
  /** `flows` are those chosen, where the step offers a choice. */
  | { type: 'complete'; elementId: string; flows: string[] }
  | { type: 'trigger'; elementId: string }
  | { type: 'stop' };

export interface Circumstances extends Facts {
  timeZone: string;
}

export interface Advance {
  state: ProcessState;
  happened: Happening[];
}

/** The step function: a stored state and one input give the next state. It changes neither. */
export async function advance(
  model: ProcessModel,
  before: ProcessState | null,
  input: Input,
  circumstances: Circumstances,
): Promise<Advance> {
  if (before && before.format !== 1) {
    throw new Error('This process was stored by a newer release of Espalier.');
  }
  return new Turn(graphOf(model), before, input, circumstances).play();
}

const tokensOf = (rests: Rest[]): Tokens => ({
  nodes: rests.filter((rest) => rest.type === 'node').map((rest) => rest.id),
  flows: rests.filter((rest) => rest.type !== 'node').map((rest) => rest.id),
});

class Turn {
  private readonly ledger: Ledger;
  private readonly machine: Machine;
  /** For each flow that the pressed step offers, whether it was chosen. */
  private readonly chosen = new Map<string, boolean>();

  constructor(
    private readonly graph: ProcessGraph,
    private readonly before: ProcessState | null,
    private readonly input: Input,
    private readonly circumstances: Circumstances,
  ) {
    const ledger = (this.ledger = new Ledger(graph, before));
    const host: Host = {
      allows: (flow) => this.allows(flow),
      entered: (id) => graph.descendants(id).forEach((node) => ledger.close(node.id, 'rewound')),
      completed: (id) => {
        ledger.open(id);
        ledger.close(id, 'completed');
      },
    };
    const released = 'elementId' in input ? input.elementId : undefined;
    this.machine = new Machine(graph, host, before?.engine ?? null, released);
  }

  async play(): Promise<Advance> {
    const { input } = this;
    if (input.type === 'start') await this.machine.start();
    else if (this.before?.engine) await this.machine.recover();
    else throw new Error('The process is not running');

    if (input.type === 'stop') {
      this.ledger.cutOff(tokensOf(this.machine.rests()));
      return this.conclude([], null);
    }
    if (input.type === 'complete') this.complete(input.elementId, input.flows);
    if (input.type === 'trigger') this.trigger(input.elementId);
    while (this.terminate() || this.rewind() || this.join());
    return this.conclude(this.machine.rests(), this.machine.save());
  }

  private complete(id: string, flows: string[]): void {
    const offered = this.graph.node(id).choice?.flows ?? [];
    for (const flow of offered) this.chosen.set(flow, flows.includes(flow));
    this.ledger.close(id, 'completed');
    this.machine.release(this.restAt('node', id));
  }

  private trigger(id: string): void {
    const { attachedTo, interrupting } = this.graph.node(id);
    if (attachedTo && interrupting) {
      const hit = [attachedTo, ...this.graph.descendants(attachedTo).map((node) => node.id)];
      for (const each of hit) if (this.ledger.isOpen(each)) this.ledger.close(each, 'interrupted');
    }
    this.machine.release(this.restAt('node', id));
  }

  private terminate(): boolean {
    const end = this.graph.order.find(
      (node) => node.kind === 'terminate' && this.has('node', node.id),
    );
    if (!end) return false;
    const scope = new Set(this.graph.descendants(end.scope).map((node) => node.id));
    const isOther = (rest: Rest) => scope.has(this.nodeOf(rest)) && rest.id !== end.id;
    this.ledger.cutOff(tokensOf(this.machine.rests().filter(isOther)));
    this.withdraw(isOther);
    this.machine.release(this.restAt('node', end.id));
    return true;
  }

  private rewind(): boolean {
    const position = (flow: Flow) => this.graph.order.indexOf(this.graph.node(flow.target));
    const [flow] = this.machine
      .rests()
      .filter((rest) => rest.type === 'gate')
      .map((rest) => this.graph.flow(rest.id))
      .sort((a, b) => position(a) - position(b));
    if (!flow) return false;

    const rewound = this.graph.rewoundBy(flow);
    const isReturning = (rest: Rest) => rest.type === 'gate' && rest.id === flow.id;
    this.withdraw((rest) => rewound.has(this.nodeOf(rest)) && !isReturning(rest));
    for (const id of rewound) this.ledger.close(id, 'rewound');
    this.ledger.happened.push({ type: 'rewound', elementId: flow.target });
    this.machine.release(this.restAt('gate', flow.id));
    return true;
  }

  private join(): boolean {
    const tokens = tokensOf(this.machine.rests());
    const next = nextJoin(this.graph, tokens);
    if (!next) return false;
    const slots = filledSlots(this.graph, tokens, next.join).map((id) => this.restAt('slot', id));
    const survivor = next.stranded ? undefined : slots.pop();
    for (const slot of slots) this.machine.absorb(slot);
    if (survivor) this.machine.release(survivor);
    else this.ledger.happened.push({ type: 'stranded', elementId: next.join.id });
    return true;
  }

  /** A boundary event's token goes with its host's, so it is never withdrawn by itself. */
  private withdraw(chosen: (rest: Rest) => boolean): void {
    const isBoundary = (rest: Rest) =>
      rest.type === 'node' && !!this.graph.node(rest.id).attachedTo;
    this.machine.withdraw((rest) => chosen(rest) && !isBoundary(rest));
  }

  /**
   * A token on a flow belongs to the flow's source. That is why a loop inside one branch leaves
   * alone what the other branch has already brought to the join.
   */
  private nodeOf(rest: Rest): string {
    return rest.type === 'node' ? rest.id : this.graph.flow(rest.id).source;
  }

  private has(type: Rest['type'], id: string): boolean {
    return this.machine.rests().some((rest) => rest.type === type && rest.id === id);
  }

  private restAt(type: Rest['type'], id: string): Rest {
    const rest = this.machine.rests().find((each) => each.type === type && each.id === id);
    if (!rest) throw new Error(`No token rests at ${type} ${id}`);
    return rest;
  }

  private allows(flow: Flow): boolean {
    if (!flow.condition) return this.chosen.get(flow.id) ?? true;
    try {
      return holds(flow.condition, this.circumstances);
    } catch (error) {
      if (!(error instanceof TooSlow)) throw error;
      const where = quoted(this.graph.node(flow.source));
      throw conflict(
        'condition_too_slow',
        `A condition at ${where} takes too long, so nothing was changed. Ask a designer to simplify it.`,
        { elementId: flow.id },
      );
    }
  }

  private conclude(rests: Rest[], engine: object | null): Advance {
    const { now, timeZone } = this.circumstances;
    const earlier = new Map(this.before?.waits.map((wait) => [wait.token, wait]));
    const waitOf = ({ id, token }: Rest): Wait => {
      const { trigger } = this.graph.node(id);
      const due = trigger && dueTime(trigger, now, timeZone);
      return { elementId: id, token, dueAt: due?.toISOString() ?? null };
    };
    const waits = rests
      .filter((rest) => rest.type === 'node')
      .map((rest) => earlier.get(rest.token) ?? waitOf(rest));
    const marks = this.ledger.conclude(tokensOf(rests));
    return { state: { format: 1, engine, marks, waits }, happened: this.ledger.happened };
  }
}
