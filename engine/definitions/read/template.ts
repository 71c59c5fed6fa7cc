import { LIMITS } from '../../limits.js';
import type { TaskTemplate } from '../../process/model.js';
import { attribute, documentationOf, ESPALIER, idOf, labelOf } from '../bpmn.js';
import type { Findings } from '../findings.js';
import type { XmlElement } from '../xml/parse.js';

const ATTRIBUTES = ['duration', 'estimate', 'role', 'signers', 'assignee'];

function workingDays(text: string): number | undefined {
  const days = Number(/^(\d+)\s*d?$/i.exec(text)?.[1]);
  return days >= 1 && days <= LIMITS.durationDays ? days : undefined;
}

function minutes(text: string): number | undefined {
  const [, hours, rest] = /^(\d{1,5}):([0-5]\d)$/.exec(text) ?? [];
  if (hours) return Number(hours) * 60 + Number(rest);
  const [, amount, unit] = /^(\d{1,5}(?:[.,]\d{1,2})?)\s*([hm]?)$/i.exec(text) ?? [];
  if (!amount) return undefined;
  return Math.round(Number(amount.replace(',', '.')) * (unit?.toLowerCase() === 'm' ? 1 : 60));
}

const signers = (text: string) => (['all', 'any'] as const).find((s) => s === text.toLowerCase());

/** Reads the `espalier:` attributes of an element that becomes a task. */
export function readTemplate(
  element: XmlElement,
  laneRole: string | null,
  findings: Findings,
): TaskTemplate {
  const own = (name: string) => attribute(element, `{${ESPALIER}}${name}`);
  const read = <T>(name: string, parse: (text: string) => T | undefined, expected: string) => {
    if (!own(name)) return undefined;
    const value = parse(own(name));
    if (value === undefined) {
      const message = `The ${name} of ${labelOf(element)} is “${own(name)}”. Write ${expected}.`;
      findings.problem(idOf(element), 'bad_attribute', message);
    }
    return value;
  };
  for (const key of element.attributes.keys()) {
    const [, name] = key.split(`{${ESPALIER}}`);
    if (name && !ATTRIBUTES.includes(name)) {
      const message = `${labelOf(element)} has the unknown setting espalier:${name}, which is ignored.`;
      findings.warning(idOf(element), 'unknown_attribute', message);
    }
  }
  return {
    description: documentationOf(element),
    duration: read('duration', workingDays, `working days, from 1 to ${LIMITS.durationDays}`) ?? 1,
    estimateMinutes: read('estimate', minutes, 'hours, such as 1:30, 1.5 or 90m') ?? null,
    role: own('role') || laneRole,
    signers: read('signers', signers, 'all or any') ?? 'all',
    assignees: own('assignee')
      .split(/[\s,]+/)
      .filter(Boolean),
  };
}
