import { compile } from '../../engine/definitions/compile.js';
import { advance } from '../../engine/process/advance.js';

export const compiled = (xml) => compile(Buffer.from(xml));

export function modelOf(xml) {
  const { models, problems } = compiled(xml);
  if (problems.length) throw new Error(problems.map((problem) => problem.message).join('\n'));
  return JSON.parse(JSON.stringify(models[0]));
}

/** A process instance with no database: its state goes through JSON after every input. */
export class Instance {
  state = null;
  happened = [];
  now = new Date('2027-03-01T09:00:00Z');

  constructor(
    public model,
    public variables,
  ) {}

  static start(xml, variables = {}) {
    return new Instance(modelOf(xml), variables).apply({ type: 'start' });
  }

  async apply(input) {
    const facts = {
      variables: this.variables,
      now: this.now,
      today: '2027-03-01',
      timeZone: 'UTC',
    };
    const { state, happened } = await advance(this.model, this.state, input, facts);
    this.state = JSON.parse(JSON.stringify(state));
    this.happened = happened;
    return this;
  }

  press = (elementId, ...flows) => this.apply({ type: 'complete', elementId, flows });
  fire = (elementId) => this.apply({ type: 'trigger', elementId });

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
