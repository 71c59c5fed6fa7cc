import { LIMITS } from '../../limits.js';
import * as bpmn from '../bpmn.js';
import { Unreadable } from '../findings.js';
import type { XmlElement } from '../xml/parse.js';

const KEY = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,199}$/u;

function checkKind(root: XmlElement): void {
  if (/jbpm\.org.*jpdl/.test(root.namespace)) {
    throw new Unreadable('not_bpmn', 'This is jPDL 4. Espalier imports jPDL 3 and BPMN 2.0.');
  }
  if (root.name !== 'definitions' || root.namespace !== bpmn.BPMN) {
    throw new Unreadable(
      'not_bpmn',
      `This is not BPMN 2.0: its root must be <definitions> in the namespace ${bpmn.BPMN}.`,
    );
  }
}

function checkProcess(process: XmlElement, ids: Set<string>): void {
  const label = bpmn.labelOf(process);
  const tooLarge = (what: string) => new Unreadable('too_large', `${label} has ${what}.`);
  const claimId = (element: XmlElement) => {
    const id = bpmn.idOf(element);
    const where = `The ${bpmn.inWords(element.name)} on line ${element.line}`;
    if (!id) throw new Unreadable('missing_id', `${where} has no id. Give it one.`);
    if (ids.has(id)) throw new Unreadable('duplicate_id', `${where} repeats the id “${id}”.`);
    ids.add(id);
  };
  let nodes = 0;
  let flows = 0;
  const visit = (scope: XmlElement, depth: number) => {
    if (depth > LIMITS.subProcessDepth) {
      throw tooLarge(`sub-processes nested more than ${LIMITS.subProcessDepth} deep`);
    }
    for (const flow of bpmn.childrenOf(scope, 'sequenceFlow')) {
      if (++flows > LIMITS.processFlows) throw tooLarge(`more than ${LIMITS.processFlows} flows`);
      claimId(flow);
    }
    for (const node of bpmn.flowNodesOf(scope)) {
      if (++nodes > LIMITS.processElements) {
        throw tooLarge(`more than ${LIMITS.processElements} elements`);
      }
      claimId(node);
      if (bpmn.isContainer(node)) visit(node, depth + 1);
    }
  };
  claimId(process);
  if (!KEY.test(bpmn.idOf(process))) {
    throw new Unreadable(
      'bad_key',
      `The id of ${label} is its key: use up to 200 letters, digits, dots, dashes and underscores.`,
    );
  }
  visit(process, 0);
}

/** Throws unless the file is BPMN, within the limits, and has ids that tell its elements apart. */
export function checkFile(root: XmlElement): void {
  checkKind(root);
  const processes = bpmn.processesOf(root);
  if (!processes.length) {
    throw new Unreadable(
      'no_process',
      'The diagram is empty. Draw a start event, a task and an end event.',
    );
  }
  if (processes.length > LIMITS.processesPerFile) {
    throw new Unreadable(
      'too_large',
      `The file has more than ${LIMITS.processesPerFile} processes.`,
    );
  }
  const ids = new Set<string>();
  for (const process of processes) checkProcess(process, ids);
}
