/** BPMN's shorthands, written out as the gateways and flows that they stand for. */
import { plainFlow } from '../../process/expand.js';
import type { Flow, Notice, ProcessNode } from '../../process/model.js';
import type { Loop } from './repetition.js';

export interface Wiring {
  nodes: ProcessNode[];
  flows: Flow[];
}

function addBeside(wiring: Wiring, node: ProcessNode, part: string, kind: ProcessNode['kind']) {
  const { name, scope } = node;
  const added = { id: `${node.id}~${part}`, kind, name, scope, isEntry: false };
  wiring.nodes.push(added);
  return added;
}

/** Hands a node's outgoing flows to a new element. The caller connects the two. */
function addAfter(wiring: Wiring, node: ProcessNode, part: string, kind: ProcessNode['kind']) {
  const added = addBeside(wiring, node, part, kind);
  for (const flow of wiring.flows) if (flow.source === node.id) flow.source = added.id;
  return added;
}

/** For a node at which nobody is there to choose among its flows. */
export function addChoiceAfter(wiring: Wiring, node: ProcessNode): void {
  const gateway = addAfter(wiring, node, 'choice', 'inclusive');
  gateway.name = `After ${node.name || node.id}`;
  wiring.flows.push(plainFlow(`${node.id}~onward`, node.id, gateway.id));
}

export function addThrowAfter(wiring: Wiring, node: ProcessNode, throws: Notice): ProcessNode {
  const event = Object.assign(addAfter(wiring, node, 'send', 'marker'), { throws });
  wiring.flows.push(plainFlow(`${node.id}~sent`, node.id, event.id));
  return event;
}

export function addLoop(wiring: Wiring, node: ProcessNode, loop: Loop): void {
  const { condition, maximum, testsBefore } = loop;
  const join = (part: string, from: ProcessNode, to: ProcessNode, more: Partial<Flow> = {}) =>
    wiring.flows.push({ ...plainFlow(`${node.id}~${part}`, from.id, to.id), ...more });
  const reads = condition?.variables.map((variable) => variable.name) ?? [];
  const after = addAfter(wiring, node, 'after', 'marker');

  if (condition && testsBefore) {
    const test = addBeside(wiring, node, 'test', 'exclusive');
    for (const flow of wiring.flows) if (flow.target === node.id) flow.target = test.id;
    [test.isEntry, node.isEntry] = [node.isEntry, false];
    const first = `{loopCounter: 0, holds: (${condition.feel})}.holds`;
    join('enter', test, node, { condition: first, reads });
    join('pass', test, after);
  }
  const gateway = addBeside(wiring, node, 'loop', 'exclusive');
  gateway.name = `Repeat ${node.name || node.id}?`;
  join('turned', node, gateway);
  join('leave', gateway, after, { name: 'Done' });
  const again = { name: 'Repeat', condition: condition?.feel ?? null, reads, repeatsUpTo: maximum };
  join('again', gateway, node, again);
}
