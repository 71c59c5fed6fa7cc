import { groupBy } from '../../collections.js';
import { LIMITS } from '../../limits.js';
import { attribute, nameOf } from '../bpmn.js';
import { within } from '../dialects/foreign.js';
import { type Findings, Unreadable } from '../findings.js';
import { readCondition } from '../read/condition.js';
import type { XmlElement } from '../xml/parse.js';
import { Diagram, fingerprint, keyFrom, type Shape } from './diagram.js';
import { mergeBeforeForks, settleJoins } from './forks.js';
import { entryOf, findNode, flattened, type JpdlNode, readNodes } from './nodes.js';
import { encloseSuperStates } from './super-states.js';
import type { Surroundings } from './tasks.js';
import { linkNodes } from './transitions.js';
import { conditionOf, handlersOf, nodesIn, property } from './vocabulary.js';
import { writeBpmn } from './write.js';

export const isJpdl = (root: XmlElement): boolean => root.name === 'process-definition';

const transitionsIn = (scope: XmlElement): XmlElement[] =>
  nodesIn(scope).flatMap((node) => [...within(node, 'transition'), ...transitionsIn(node)]);

function surroundings(root: XmlElement, diagram: Diagram): Surroundings {
  const transitions = transitionsIn(root);
  if (transitions.length > LIMITS.processFlows) {
    throw new Unreadable('too_large', `The process has more than ${LIMITS.processFlows} flows.`);
  }
  const variables = transitions
    .map(conditionOf)
    .filter((text) => text && text.length <= LIMITS.conditionCharacters)
    .flatMap((text) => readCondition(text, '')?.variables ?? []);
  const [firstTask] = within(within(root, 'start-state')[0], 'task');
  return {
    diagram,
    swimlanes: new Map(within(root, 'swimlane').map((lane) => [attribute(lane, 'name'), lane])),
    startersLane: firstTask ? attribute(firstTask, 'swimlane') : '',
    types: new Map(variables.map(({ name, type }) => [name, type])),
  };
}

function startOf(root: XmlElement, top: JpdlNode[], diagram: Diagram): Shape {
  const first =
    top.find((node) => node.element.name === 'start-state') ??
    (attribute(root, 'initial') && findNode(attribute(root, 'initial'), null, top));
  if (!first) {
    throw new Unreadable(
      'no_start',
      'The jPDL process has no <start-state>. Add one, with a transition to the first node.',
    );
  }
  if (first.shape.tag === 'startEvent') return first.shape;
  const start = diagram.add('startEvent', 'start', '', null);
  diagram.link(start, entryOf(first));
  return start;
}

/** jBPM lets Java code move a token to a node that no transition leads to. */
function dropUnreachable(start: Shape, diagram: Diagram): void {
  const from = groupBy(diagram.links, (link) => link.source);
  const boundaries = groupBy(diagram.shapes, (shape) => shape.attachedTo);
  const starts = groupBy(diagram.shapes, (shape) => shape.tag === 'startEvent' && shape.parent);
  const reached = new Set([start]);
  for (const shape of reached) {
    if (shape.parent) reached.add(shape.parent);
    for (const event of [boundaries, starts].flatMap((all) => all.get(shape) ?? []))
      reached.add(event);
    for (const { target } of from.get(shape) ?? []) reached.add(target);
  }
  for (const shape of diagram.shapes) {
    if (reached.has(shape) || !shape.name || shape.attachedTo) continue;
    diagram.warn(shape, 'is left out, because no transition leads to it from the start.');
  }
  diagram.shapes = diagram.shapes.filter((shape) => reached.has(shape));
  diagram.links = diagram.links.filter((link) => reached.has(link.source));
}

/** The BPMN text, without a layout, for a jPDL 3 process. */
export function bpmnFromJpdl(root: XmlElement, findings: Findings): string {
  const diagram = new Diagram(findings);
  const name = nameOf(root) || 'Imported process';
  const unnamed = () => `jpdl-${fingerprint(nodesIn(root).map(nameOf).join())}`;
  const key = diagram.claimId(nameOf(root) ? keyFrom(name) : unnamed());
  for (const handler of handlersOf(root)) {
    findings.warning(
      key,
      'handler_not_run',
      `“${name}” has ${handler}, which Espalier doesn’t run.`,
    );
  }

  const top = readNodes(root, null, surroundings(root, diagram));
  const start = startOf(root, top, diagram);
  linkNodes(top, diagram);
  dropUnreachable(start, diagram);
  const shapesOf = (kind: string) =>
    new Set(
      flattened(top)
        .filter(({ element, shape }) => element.name === kind && diagram.shapes.includes(shape))
        .map(({ shape }) => shape),
    );
  const [forks, joins] = [shapesOf('fork'), shapesOf('join')];
  settleJoins(diagram, forks, joins);
  encloseSuperStates(diagram, forks, joins);
  // A dissolved super-state takes its timers along.
  dropUnreachable(start, diagram);
  mergeBeforeForks(diagram, forks);
  return writeBpmn(diagram, key, name, property(root, 'description'));
}
