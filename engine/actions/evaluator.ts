import { setImmediate as breathe } from 'node:timers/promises';
import { LIMITS } from '../limits.js';
import { type Facts, TooSlow, valueOf } from '../process/feel.js';
import { ActionFailure } from './outcome.js';
import { isFeel, partsOf } from './template.js';

/** How a value is written into the text that has been made so far. */
export type Escape = (value: unknown, before: string) => string;

export function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join(', ');
  return typeof value === 'object' ? (value ? JSON.stringify(value) : '') : String(value);
}

export const badInput = (message: string) => new ActionFailure('bad_input', message);

/** Works out the inputs of one attempt. */
export class Evaluator {
  private readonly deadline = performance.now() + LIMITS.httpSeconds * 1000;

  constructor(readonly facts: Facts) {}

  /** Each expression has its own time limit; this lets others run between, and limits the sum. */
  async pace(): Promise<void> {
    await breathe();
    if (performance.now() > this.deadline) throw new TooSlow();
  }

  async feel(expression: string): Promise<unknown> {
    await this.pace();
    return valueOf(expression, this.facts);
  }

  /** What FEEL gives, of any type; or else the text. */
  value(input: string, secrets?: Map<string, string>): Promise<unknown> {
    return isFeel(input) ? this.feel(input.slice(1)) : this.text(input, asText, secrets);
  }

  /** What a value holds is never read again as a template, so it can't ask for a secret. */
  async text(input = '', escape: Escape = asText, secrets?: Map<string, string>): Promise<string> {
    let made = '';
    for (const { kind, text } of partsOf(input)) {
      if (kind === 'feel') made += escape(await this.feel(text), made);
      else made += kind === 'secret' ? escape(secrets?.get(text) ?? '', made) : text;
      if (made.length > LIMITS.variablesBytes) {
        throw badInput(`An input comes to more than ${LIMITS.variablesBytes / 1024} KB.`);
      }
    }
    return made;
  }
}
