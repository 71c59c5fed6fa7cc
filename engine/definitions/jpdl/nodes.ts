import { attribute, nameOf } from '../bpmn.js';
import { within } from '../dialects/foreign.js';
import type { XmlElement } from '../xml/parse.js';
import { addCall, addMail } from './automatic.js';
import { idFrom, type Shape } from './diagram.js';
import { addTasks, describe, type Surroundings } from './tasks.js';
import { handlersOf, isYes, nodesIn } from './vocabulary.js';

/** A jPDL node, and the BPMN element that stands for it. */
export interface JpdlNode {
  element: XmlElement;
  shape: Shape;
  /** The super-state around it. */
  outer: JpdlNode | null;
  inner: JpdlNode[];
}

const TAGS = new Map([
  ['start-state', 'startEvent'],
  ['end-state', 'endEvent'],
  ['task-node', 'userTask'],
  ['mail-node', 'sendTask'],
  ['process-state', 'callActivity'],
  ['decision', 'exclusiveGateway'],
  ['fork', 'parallelGateway'],
  ['join', 'parallelGateway'],
]);

function tagOf(element: XmlElement): string {
  if (element.name === 'start-state' && within(element, 'task').length) return 'userTask';
  if (element.name === 'super-state' && nodesIn(element).length) return 'subProcess';
  if (element.name !== 'node') return TAGS.get(element.name) ?? 'manualTask';
  if (handlersOf(element).length) return 'serviceTask';
  // With nothing to do and one way on, it only marks a place.
  return within(element, 'transition').length > 1 ? 'manualTask' : 'intermediateThrowEvent';
}

function shapeOf(element: XmlElement, outer: JpdlNode | null, around: Surroundings): Shape {
  const { diagram } = around;
  const tag = tagOf(element);
  const name = nameOf(element) || (within(element, 'task').map(nameOf)[0] ?? '');
  // An end state ends the process, where an end event would end only its sub-process.
  const parent = tag === 'endEvent' ? null : (outer?.shape ?? null);
  const shape = diagram.add(tag, idFrom(name || element.name), name, parent);
  describe(shape, element, diagram);
  if (tag === 'userTask') addTasks(shape, element, around);
  if (tag === 'sendTask') addMail(shape, element, diagram);
  if (tag === 'callActivity') addCall(shape, element, diagram);
  if (isYes(element, 'end-complete-process')) shape.definition = '<terminateEventDefinition/>';
  if (/^(never|unsynchronized)$/.test(attribute(element, 'signal'))) {
    diagram.warn(shape, 'goes on when its step is done, whatever its signal setting says.');
  }
  for (const handler of handlersOf(element)) {
    diagram.warn(shape, `has ${handler}, which Espalier doesn’t run.`, 'handler_not_run');
  }
  return shape;
}

/** The nodes of a process or a super-state, each with those within it. */
export function readNodes(
  scope: XmlElement,
  outer: JpdlNode | null,
  around: Surroundings,
): JpdlNode[] {
  return nodesIn(scope).map((element) => {
    const node: JpdlNode = { element, shape: shapeOf(element, outer, around), outer, inner: [] };
    if (node.shape.tag === 'subProcess') node.inner = readNodes(element, node, around);
    return node;
  });
}

export const flattened = (nodes: JpdlNode[]): JpdlNode[] =>
  nodes.flatMap((node) => [node, ...flattened(node.inner)]);

/** A super-state is entered at its first node. */
export const entryOf = (node: JpdlNode): Shape =>
  node.inner[0] ? entryOf(node.inner[0]) : node.shape;

/** Finds `name`, `../name`, `phase/name` or `/name`, seen from within `scope`. */
export function findNode(
  path: string,
  scope: JpdlNode | null,
  top: JpdlNode[],
): JpdlNode | undefined {
  const named = (name: string, at: JpdlNode | null) =>
    (at?.inner ?? top).find((node) => nameOf(node.element) === name.trim().replace(/\s+/g, ' '));
  let at: JpdlNode | null | undefined = path.startsWith('/') ? null : scope;
  for (const part of path.split('/').filter(Boolean)) {
    if (at !== undefined) at = part === '..' ? at?.outer : named(part, at);
  }
  return (
    (path && at) || named(path, scope) || (scope ? findNode(path, scope.outer, top) : undefined)
  );
}
