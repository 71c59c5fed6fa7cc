import type { ProcessNode } from '../../process/model.js';
import {
  attribute,
  childrenOf,
  flag,
  flowNodesOf,
  idOf,
  inWords,
  labelOf,
  nameOf,
} from '../bpmn.js';
import type { Findings } from '../findings.js';
import type { XmlElement } from '../xml/parse.js';
import { readEvent } from './events.js';
import { refuseElement } from './unsupported.js';

const GATEWAYS = new Map<string, ProcessNode['kind']>([
  ['exclusiveGateway', 'exclusive'],
  ['parallelGateway', 'parallel'],
  ['inclusiveGateway', 'inclusive'],
]);
const FOR_PEOPLE = ['task', 'userTask', 'manualTask'];
const FOR_MACHINES = ['serviceTask', 'sendTask', 'receiveTask', 'scriptTask', 'businessRuleTask'];

/** Camunda 8 names the process in an extension element. */
const callsAProcess = (element: XmlElement) =>
  !!attribute(element, 'calledElement') ||
  childrenOf(element, 'extensionElements').some((extensions) =>
    extensions.children.some((child) => child.name === 'calledElement'),
  );

function unsupportedMarker(element: XmlElement): string | undefined {
  if (flag(element, 'triggeredByEvent')) return 'event sub-process';
  if (flag(element, 'isForCompensation')) return 'compensation activity';
  if (childrenOf(element, 'multiInstanceLoopCharacteristics').length)
    return 'multi-instance activity';
  if (childrenOf(element, 'standardLoopCharacteristics').length) return 'loop activity';
  return undefined;
}

function activityKind(element: XmlElement, findings: Findings): ProcessNode['kind'] {
  const byHand = (why: string) =>
    findings.warning(
      idOf(element),
      'done_by_a_person',
      `${labelOf(element)} is ${why}, so it becomes a step for a person.`,
    );
  const marker = unsupportedMarker(element);
  if (marker) refuseElement(element, marker, findings);
  else if (element.name === 'subProcess' && flowNodesOf(element).length) return 'subProcess';
  else if (element.name === 'subProcess') byHand('an empty sub-process');
  else if (element.name === 'callActivity' && !callsAProcess(element)) {
    byHand('a call activity that names no process');
  } else if (FOR_MACHINES.includes(element.name)) {
    byHand(`a ${inWords(element.name)} with no action that Espalier runs`);
  } else if (!FOR_PEOPLE.includes(element.name)) {
    refuseElement(element, inWords(element.name), findings);
  }
  return 'step';
}

/** What one task, event or gateway is to Espalier. Its task template is added by the caller. */
export function readNode(
  element: XmlElement,
  scope: string | null,
  root: XmlElement,
  findings: Findings,
): ProcessNode {
  const common = { id: idOf(element), name: nameOf(element), scope, isEntry: false };
  if (element.name.endsWith('Event')) return { ...common, ...readEvent(element, root, findings) };
  return { ...common, kind: GATEWAYS.get(element.name) ?? activityKind(element, findings) };
}
