import { byId } from '../collections.js';
import type { ProcessGraph } from './graph.js';
import { reachableFrom, type Tokens } from './reach.js';
import type { Happening, Mark, PassEnd, StepStatus } from './state.js';

const FATE = {
  completed: 'done',
  interrupted: 'failed',
  cancelled: 'skipped',
  rewound: null,
} as const;

/** Keeps the passes and statuses of a process's tasks while one command moves its tokens. */
export class Ledger {
  readonly happened: Happening[] = [];
  private readonly marks: Map<string, Mark>;

  constructor(
    private graph: ProcessGraph,
    marks: Mark[],
  ) {
    this.marks = byId(marks.map((mark) => ({ ...mark })));
    this.follow(graph);
  }

  /** Takes on a graph that may have more tasks. */
  follow(graph: ProcessGraph): void {
    this.graph = graph;
    for (const { id, task } of graph.order) {
      if (!task || this.marks.has(id)) continue;
      this.marks.set(id, { id, status: 'waiting', pass: 0, settled: null, everDone: false });
    }
  }

  isOpen(id: string): boolean {
    return this.marks.get(id)?.status === 'active';
  }

  open(id: string): void {
    const mark = this.marks.get(id);
    if (!mark || mark.status === 'active') return;
    Object.assign(mark, { status: 'active', settled: null, pass: mark.pass + 1 });
    this.happened.push({ type: 'opened', elementId: id, pass: mark.pass });
  }

  /** Ends the element's open pass, if it has one, and records its fate. */
  close(id: string, how: PassEnd): void {
    const mark = this.marks.get(id);
    if (!mark) return;
    if (this.isOpen(id))
      this.happened.push({ type: 'closed', elementId: id, pass: mark.pass, how });
    Object.assign(mark, { status: 'waiting', settled: FATE[how] });
    mark.everDone ||= how === 'completed';
  }

  /** Marks what the given tokens hold, or would have reached, as cut off. */
  cutOff(tokens: Tokens): void {
    const reachable = reachableFrom(this.graph, tokens);
    for (const { id, settled } of this.marks.values()) {
      if (tokens.nodes.includes(id) || (!settled && reachable(id))) this.close(id, 'cancelled');
    }
  }

  /** The marks once the tokens rest. Only a step that a token rests at begins a pass. */
  conclude(tokens: Tokens): Mark[] {
    const resting = new Set(tokens.nodes);
    const reachable = reachableFrom(this.graph, tokens);
    const statusOf = (mark: Mark): StepStatus => {
      if (mark.settled) return mark.settled;
      if (reachable(mark.id)) return 'waiting';
      return mark.everDone ? 'done' : 'skipped';
    };
    for (const mark of this.marks.values()) {
      if (resting.has(mark.id)) this.open(mark.id);
      else mark.status = statusOf(mark);
    }
    return [...this.marks.values()];
  }
}
