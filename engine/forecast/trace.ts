/** One simulated future of a plan's tasks, each at its place in the plan. */
export class Trace {
  /** Working-day numbers, which needn't be whole: a task's first day, and its last. */
  readonly start;
  readonly end;
  /** The working days that it takes from today on, and in how many passes. */
  readonly days;
  readonly passes;
  /** How many tokens and tasks were moved, which is what a run costs. */
  moves = 0;
  /** A process was given up in a loop. */
  isEndless = false;

  constructor(size: number) {
    this.start = new Float64Array(size);
    this.end = new Float64Array(size);
    this.days = new Float64Array(size);
    this.passes = new Float64Array(size);
  }

  clear(): void {
    this.start.fill(-Infinity);
    this.end.fill(-Infinity);
    this.days.fill(0);
    this.passes.fill(0);
    this.isEndless = false;
  }

  spend(index: number, days: number): void {
    this.days[index] = (this.days[index] ?? 0) + days;
    this.passes[index] = (this.passes[index] ?? 0) + 1;
  }
}
