import { extensionsOf, attribute, setting } from '../definitions/bpmn.js';
import type { Findings } from '../definitions/findings.js';
import type { XmlElement } from '../definitions/xml/parse.js';
import type { Action } from '../process/model.js';

/** Undefined for an element that names no action. */
export function readAction(element: XmlElement, findings: Findings): Action | undefined {
  const type = setting(element, 'action');
  const inputs = extensionsOf(element, 'input').map((each) => [attribute(each, 'name'), each.text]);
  return type && findings ? { type, inputs: Object.fromEntries(inputs) } : undefined;
}
