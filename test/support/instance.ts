import { STANDARD_WEEK, WorkingDays } from '../../engine/calendar/working-days.js';
import { compile } from '../../engine/definitions/compile.js';
import { advance } from '../../engine/process/advance.js';
import { NOT_STARTED } from '../../engine/process/state.js';
import { withVariables } from '../../engine/process/variables.js';

export const compiled = (xml) => compile(Buffer.from(xml));

export function blueprintOf(xml) {
  const { models, problems } = compiled(xml);
  if (problems.length) throw new Error(problems.map((problem) => problem.message).join('\n'));
  const [model, ...others] = JSON.parse(JSON.stringify(models));
  return { model, called: new Map(others.map((other) => [other.key, other])) };
}

export const modelOf = (xml) => blueprintOf(xml).model;

const calendar = new WorkingDays(STANDARD_WEEK);

/**
 * A process instance with no database: it goes through JSON after every input. The first process of
 * a file can call the others.
 */
export class Instance {
  state = NOT_STARTED;
  locals = {};
  items = {};
  happened = [];
  now = new Date('2027-03-01T09:00:00Z');

  constructor(
    public blueprint,
    public variables,
  ) {
    this.model = blueprint.model;
  }

  static start(xml, variables = {}) {
    return new Instance(blueprintOf(xml), variables).apply({ type: 'start' });
  }

  get circumstances() {
    return { now: this.now, today: '2027-03-01', timeZone: 'UTC', calendar };
  }

  async apply(input) {
    const { model, ...rest } = await advance(this.blueprint, this, input, this.circumstances);
    return Object.assign(this, JSON.parse(JSON.stringify(rest)), { model });
  }

  press = (elementId, ...flows) => this.apply({ type: 'complete', elementId, flows });
  fire = (elementId) => this.apply({ type: 'trigger', elementId });

  /** Sets variables as a press at that element would. */
  set(values, elementId = '') {
    return Object.assign(this, withVariables(this, values, elementId));
  }

  dueAt = (elementId) => this.state.waits.find((wait) => wait.elementId === elementId)?.dueAt;

  get statuses() {
    return Object.fromEntries(
      this.state.marks.map((mark) => [mark.id, `${mark.status}/${mark.pass}`]),
    );
  }

  get waits() {
    return this.state.waits.map((wait) => wait.elementId).sort();
  }

  get ended() {
    return this.state.engine === null;
  }
}
