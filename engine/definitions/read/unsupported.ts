import { idOf, labelOf } from '../bpmn.js';
import type { Findings } from '../findings.js';
import type { XmlElement } from '../xml/parse.js';

export function refuseElement(element: XmlElement, kind: string, findings: Findings): void {
  findings.problem(
    idOf(element),
    'unsupported_element',
    `Espalier can’t run the ${kind} ${labelOf(element)} yet. Replace it or remove it.`,
  );
}
