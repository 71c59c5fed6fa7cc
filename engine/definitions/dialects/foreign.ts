import { LIMITS } from '../../limits.js';
import { BPMN, childrenOf, ESPALIER, idOf, labelOf, setting } from '../bpmn.js';
import type { Findings } from '../findings.js';
import { readExpression } from '../read/condition.js';
import type { XmlElement } from '../xml/parse.js';
import { hasJuel } from './juel/parse.js';
import { feelText } from './juel/terms.js';

/** Camunda 7 and its forks, Camunda 8, Activiti and Flowable. They share most of their names. */
const ENGINES =
  /^https?:\/\/((camunda|operaton|cibseven)\.org\/schema\/(1\.0\/bpmn|zeebe\/1\.0)|(activiti|flowable)\.org\/bpmn)$/;

export const isExpression = (text: string): boolean => text.startsWith('=') || hasJuel(text);

export const isName = (text: string): boolean => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text);

export const within = (element: XmlElement | undefined, name: string): XmlElement[] =>
  element?.children.filter((child) => child.name === name) ?? [];

export function newElement(namespace: string, name: string, text = ''): XmlElement {
  return { namespace, name, attributes: new Map(), children: [], text, line: 0, end: 0 };
}

/** One element, with what other engines wrote on it. What nobody takes is left over. */
export class Foreign {
  private readonly attributes = new Map<string, string>();
  private extensions: XmlElement[];

  constructor(
    readonly element: XmlElement,
    private readonly findings: Findings,
    /** The element that warnings are about. */
    private readonly owner = element,
  ) {
    for (const [key, value] of element.attributes) {
      const [, namespace = '', name = ''] = /^\{(.*)\}(.*)$/.exec(key) ?? [];
      if (ENGINES.test(namespace) && value.trim()) this.attributes.set(name, value.trim());
    }
    this.extensions = childrenOf(element, 'extensionElements')
      .flatMap((each) => each.children)
      .filter((each) => ENGINES.test(each.namespace));
  }

  take(name: string): string {
    const value = this.attributes.get(name) ?? '';
    this.attributes.delete(name);
    return value;
  }

  takeAll(name: string): XmlElement[] {
    const taken = this.extensions.filter((each) => each.name === name);
    this.extensions = this.extensions.filter((each) => each.name !== name);
    return taken;
  }

  get leftOver(): { attributes: Map<string, string>; extensions: XmlElement[] } {
    return { attributes: this.attributes, extensions: this.extensions };
  }

  /** Gives the element an `espalier:` attribute, unless it has that one. */
  set(name: string, value: string): void {
    if (value && !setting(this.element, name)) {
      this.element.attributes.set(`{${ESPALIER}}${name}`, value);
    }
  }

  /** Gives the element an `espalier:` extension. */
  add(tag: string, text: string, name?: string): void {
    const extension = newElement(ESPALIER, tag, text);
    if (name) extension.attributes.set('name', name);
    this.element.children.push({ ...newElement(BPMN, 'extensionElements'), children: [extension] });
  }

  /** The FEEL for an expression or a plain text. Warns of one that can't be read. */
  feel(text: string, what: string, instead = ''): string | undefined {
    if (!isExpression(text)) return feelText(text);
    const feel = text.length > LIMITS.conditionCharacters ? undefined : readExpression(text)?.feel;
    if (feel && feel.length < LIMITS.conditionCharacters) return feel;
    this.lose(what, text, instead);
    return undefined;
  }

  lose(what: string, text: string, instead = ''): void {
    this.warn(`has the ${what} “${shortened(text)}”, which can’t be carried over. ${instead}`);
  }

  warn(text: string, code = 'not_carried_over'): void {
    this.findings.warning(idOf(this.owner), code, `${labelOf(this.owner)} ${text}`.trim());
  }
}

export function shortened(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return line.length > 100 ? `${line.slice(0, 100)}…` : line;
}
