/** jPDL's vocabulary, over the parsed XML. Its files come with any namespace, or none. */
import { attribute } from '../bpmn.js';
import { shortened, within } from '../dialects/foreign.js';
import { conditionFromJuel } from '../dialects/juel/to-feel.js';
import type { XmlElement } from '../xml/parse.js';

const NODES =
  /^(start-state|end-state|state|node|task-node|mail-node|process-state|super-state|fork|join|decision|page|start-page|merge|milestone-node|interleave-start|interleave-end)$/;

export const nodesIn = (scope: XmlElement): XmlElement[] =>
  scope.children.filter((child) => NODES.test(child.name));

export const isYes = (element: XmlElement, name: string): boolean =>
  /^(true|yes|on)$/i.test(attribute(element, name));

/** What jPDL takes either as an attribute or as a child element. */
export const property = (element: XmlElement, name: string): string =>
  attribute(element, name) || (within(element, name)[0]?.text.replace(/\r\n?/g, '\n').trim() ?? '');

export function conditionOf(transition: XmlElement): string {
  const [condition] = within(transition, 'condition');
  const text =
    (condition && property(condition, 'expression')) || property(transition, 'condition');
  // Early jPDL has BeanShell here, whose comparisons read the same as JUEL's.
  const asJuel = `#{${text.replace(/;$/, '')}}`;
  return /[=<>]|\.equals\(/.test(text) && conditionFromJuel(asJuel) ? asJuel : text;
}

/** All that an element holds, short of other nodes. */
const partsOf = (element: XmlElement): XmlElement[] =>
  element.children.flatMap((child) => {
    if (NODES.test(child.name)) return [];
    // A handler's own content is its configuration, which may use any names.
    return child.name === 'script' || attribute(child, 'class')
      ? [child]
      : [child, ...partsOf(child)];
  });

export const timersOf = (node: XmlElement): XmlElement[] =>
  partsOf(node).filter((part) => part.name === 'timer' || part.name === 'create-timer');

function handlerOf(part: XmlElement): string | undefined {
  const java = attribute(part, 'class');
  if (java) return `the Java class ${java}`;
  if (part.name === 'script') {
    return `the script “${shortened(property(part, 'expression') || part.text)}”`;
  }
  if (part.name === 'action') {
    const names = ['expression', 'ref-name', 'name'].map((name) => attribute(part, name));
    return `the action “${shortened(names.find(Boolean) ?? '')}”`;
  }
  if (part.name === 'mail' || part.name === 'reminder') return `a ${part.name}`;
  return part.name === 'task' && isYes(part, 'notify') ? 'a notice by mail' : undefined;
}

/** The code that jBPM would run for an element, in words. */
export const handlersOf = (element: XmlElement): string[] =>
  partsOf(element).flatMap((part) => handlerOf(part) ?? []);
