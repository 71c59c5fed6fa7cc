import { LIMITS } from '../../limits.js';
import type { Feel, Variable } from '../../process/model.js';
import { idOf, labelOf } from '../bpmn.js';
import { type Findings, Unreadable } from '../findings.js';
import type { XmlElement } from '../xml/parse.js';
import { type Condition, readCondition, readExpression } from './condition.js';

export function checkLength(element: XmlElement, text: string): void {
  const limit = LIMITS.conditionCharacters;
  if (text.length <= limit) return;
  const message = `The condition of “${idOf(element)}” is over ${limit} characters.`;
  throw new Unreadable('too_large', message);
}

/** For the habits of other languages. */
export const hintFor = (text: string): string =>
  !/[$#]\{/.test(text) && /==|&&|\|\||'/.test(text)
    ? ' FEEL has =, and, or and "double quotes".'
    : '';

/** The reading of one element: what is wrong with it, and which variables its expressions need. */
export class Reading {
  readonly variables: Variable[] = [];
  /** Those that are needed only when an item of a multi-instance activity ends. */
  readonly ofItems: Variable[] = [];

  constructor(
    readonly element: XmlElement,
    readonly root: XmlElement,
    readonly findings: Findings,
  ) {}

  get label(): string {
    return labelOf(this.element);
  }

  problem(code: string, message: string): void {
    this.findings.problem(idOf(this.element), code, message);
  }

  warning(code: string, message: string): void {
    this.findings.warning(idOf(this.element), code, message);
  }

  refuse(kind: string): void {
    const message = `Espalier can’t run the ${kind} ${this.label}. Replace it or remove it.`;
    this.problem('unsupported_element', message);
  }

  /** Null, with nothing said, for what can't be read. */
  condition(expression: XmlElement | undefined): Condition | null {
    const text = expression?.text.trim();
    if (!text) return null;
    checkLength(this.element, text);
    return readCondition(text, expression?.attributes.get('language')?.trim() ?? '');
  }

  /** `what` names the setting in a problem. `type` is what a bare variable there must be. */
  expression(text: string, what: string, type?: Variable['type']): Feel | undefined {
    if (!text.trim()) return undefined;
    checkLength(this.element, text);
    const read = readExpression(text);
    if (!read) {
      const message = `The ${what} of ${this.label} is “${text.trim()}”, which can’t be read as FEEL.${hintFor(text)}`;
      this.problem('bad_expression', message);
      return undefined;
    }
    const typed = (each: Variable) => (type && each.name === read.feel ? { ...each, type } : each);
    this.variables.push(...read.variables.map(typed));
    return read.feel;
  }
}
