import * as bpmn from '../bpmn.js';
import type { Findings } from '../findings.js';
import type { XmlElement } from '../xml/parse.js';
import { carryCall } from './calls.js';
import { type FileIndex, indexFile } from './file-index.js';
import { Foreign } from './foreign.js';
import { carryForm } from './forms.js';
import { carryItems } from './items.js';
import { warnOfLeftOver } from './left-over.js';
import { carryPeople } from './people.js';
import { carryDue, carryTimer } from './times.js';

/** Camunda 8 keeps the correlation key on the message, not on what waits for it. */
function carryCorrelation(node: Foreign, file: FileIndex, findings: Findings): void {
  const { element } = node;
  const holder = bpmn.childrenOf(element, 'messageEventDefinition')[0] ?? element;
  const message = file.byId.get(bpmn.reference(holder, 'messageRef'));
  const [subscription] = message ? new Foreign(message, findings).takeAll('subscription') : [];
  const key = subscription && bpmn.attribute(subscription, 'correlationKey');
  if (key && !bpmn.setting(element, 'correlationKey')) {
    node.set('correlationKey', node.feel(key, 'correlation key') ?? '');
  }
}

function carryNode(element: XmlElement, scope: XmlElement, file: FileIndex, findings: Findings) {
  const node = new Foreign(element, findings);
  const startsTheProcess = element.name === 'startEvent' && scope.name === 'process';
  const isForPeople = ['userTask', 'manualTask', 'task'].includes(element.name);
  if (isForPeople) {
    carryPeople(node, file);
    carryDue(node);
  }
  if (isForPeople || startsTheProcess) carryForm(node, file);
  if (element.name === 'callActivity') carryCall(node);
  if (!startsTheProcess) carryCorrelation(node, file, findings);
  carryTimer(node, file, startsTheProcess);
  warnOfLeftOver(node);

  for (const child of bpmn.childrenOf(element)) {
    if (!/(LoopCharacteristics|EventDefinition)$/.test(child.name)) continue;
    const part = new Foreign(child, findings, element);
    if (child.name === 'multiInstanceLoopCharacteristics') carryItems(part, element, file);
    warnOfLeftOver(part);
  }
}

/**
 * Adds to the parsed file the `espalier:` settings that other engines' attributes mean, so that the
 * readers know one dialect. What can't be carried over gets a warning.
 */
export function carryOver(root: XmlElement, findings: Findings): void {
  const file = indexFile(root);
  const visit = (scope: XmlElement) => {
    for (const flow of bpmn.childrenOf(scope, 'sequenceFlow')) {
      warnOfLeftOver(new Foreign(flow, findings));
    }
    for (const element of bpmn.flowNodesOf(scope)) {
      carryNode(element, scope, file, findings);
      if (bpmn.isContainer(element)) visit(element);
    }
  };
  for (const process of bpmn.processesOf(root)) {
    warnOfLeftOver(new Foreign(process, findings));
    visit(process);
  }
}
