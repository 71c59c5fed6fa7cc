import { attribute, extensionsOf, idOf, labelOf, setting } from '../definitions/bpmn.js';
import { shortened } from '../definitions/dialects/foreign.js';
import type { Findings } from '../definitions/findings.js';
import type { XmlElement } from '../definitions/xml/parse.js';
import { LIMITS } from '../limits.js';
import type { Action } from '../process/model.js';
import type { Kind } from './kind.js';
import { KINDS } from './kinds.js';
import { faultOfInput } from './template.js';

function faultsOf(kind: Kind, entries: [string, string][]): string[] {
  if (entries.length > LIMITS.actionInputs) return [`has more than ${LIMITS.actionInputs} inputs.`];
  const inputs = Object.fromEntries(entries);
  const faults = entries.flatMap(([name, text], index) => {
    if (!name) return 'has an input with no name.';
    if (!kind.takes.test(name)) return `has the input “${shortened(name)}”, which it doesn’t take.`;
    if (entries.findIndex(([other]) => other === name) < index) return `has “${name}” twice.`;
    if (kind.verbatim?.includes(name)) return [];
    const fault = faultOfInput(text, !!kind.secretsIn?.test(name));
    return fault ? `has, in its “${name}”, ${fault}.` : [];
  });
  faults.push(...kind.needs.filter((name) => !inputs[name]).map((name) => `needs its “${name}”.`));
  return faults.length ? faults : (kind.faultsOf?.(inputs) ?? []);
}

/** Undefined for an element that names no action. */
export function readAction(element: XmlElement, findings: Findings): Action | undefined {
  const type = setting(element, 'action').toLowerCase();
  if (!type) return undefined;
  const entries = extensionsOf(element, 'input').map((input): [string, string] => [
    attribute(input, 'name'),
    input.text.trim(),
  ]);
  const kind = KINDS.get(type);
  const faults = kind
    ? faultsOf(kind, entries)
    : [`has the action “${shortened(type)}”. Use one of ${[...KINDS.keys()].join(', ')}.`];
  for (const fault of faults) {
    findings.problem(idOf(element), 'bad_action', `${labelOf(element)} ${fault}`);
  }
  const inputs = Object.fromEntries(entries);
  for (const doubt of (!faults.length && kind?.doubtsOf?.(inputs)) || []) {
    findings.warning(idOf(element), 'doubtful_action', `${labelOf(element)} ${doubt}`);
  }
  return { type, inputs };
}

/** The variables that a sound action sets, which nobody need be asked for. */
export const variablesSetBy = ({ type, inputs }: Action): string[] =>
  KINDS.get(type)?.sets?.(inputs) ?? [];
