import { extensionsOf } from '../definitions/bpmn.js';
import type { Findings } from '../definitions/findings.js';
import type { XmlElement } from '../definitions/xml/parse.js';
import { type Form, FormView } from './form.js';

export function readForm(element: XmlElement, findings: Findings): Form | undefined {
  const [form] = extensionsOf(element, 'form');
  try {
    return form && FormView.parse(JSON.parse(form.text));
  } catch {
    findings.problem(null, 'bad_form', 'A form can’t be read.');
    return undefined;
  }
}
