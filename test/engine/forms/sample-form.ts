import { Findings } from '../../../engine/definitions/findings.js';
import { parseXml } from '../../../engine/definitions/xml/parse.js';
import { readForm } from '../../../engine/forms/read.js';
import * as d from '../../support/diagram.js';

/** For the content of a step or a start event. It takes components, or the form's text. */
export function formXml(form) {
  const json = typeof form === 'string' ? form : JSON.stringify({ components: form });
  const text = json.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);
  return `<extensionElements><espalier:form>${text}</espalier:form></extensionElements>`;
}

export const stepWith = (id, form, more = {}) =>
  d.element('userTask', id, { name: id, ...more }, formXml(form));

export const startWith = (form) => d.element('startEvent', 'start', {}, formXml(form));

export function read(given) {
  const findings = new Findings();
  const form = readForm(parseXml(d.file(stepWith('Ask', given))).children[0], findings);
  return { form, ...findings };
}

export const field = (type, key, more = {}) => ({ type, key, ...more });
export const REQUIRED = { validate: { required: true } };
