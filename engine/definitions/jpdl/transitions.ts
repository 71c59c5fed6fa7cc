import { attribute, nameOf } from '../bpmn.js';
import { shortened, within } from '../dialects/foreign.js';
import { linkDecision, type Way } from './decisions.js';
import type { Diagram } from './diagram.js';
import { entryOf, findNode, flattened, type JpdlNode } from './nodes.js';
import { addTimer } from './timers.js';
import { conditionOf, timersOf } from './vocabulary.js';

function ownWays({ element, shape, outer }: JpdlNode, top: JpdlNode[], diagram: Diagram): Way[] {
  return within(element, 'transition').flatMap((transition) => {
    const to = attribute(transition, 'to');
    const found = findNode(to, outer, top);
    if (found) {
      return {
        name: nameOf(transition),
        condition: conditionOf(transition),
        target: entryOf(found),
      };
    }
    const fault = to ? `leads to “${shortened(to)}”, and no node has that name` : 'has no “to”';
    const message = `The transition from “${shape.name}” on line ${transition.line} ${fault}.`;
    diagram.findings.problem(shape.id, 'loose_flow', message);
    return [];
  });
}

function linkWays({ element, shape }: JpdlNode, ways: Way[], diagram: Diagram): void {
  if (element.name === 'decision') return linkDecision(shape, element, ways, diagram);
  for (const { condition } of ways.filter((way) => way.condition)) {
    diagram.warn(shape, `is no decision, so the condition “${shortened(condition)}” is left out.`);
  }
  let source = shape;
  if (ways.length > 1 && element.name !== 'fork') {
    source = diagram.addBeside(shape, 'exclusiveGateway', 'choice');
    diagram.link(shape, source);
  }
  for (const { name, target } of ways) diagram.link(source, target, name);
}

function linkTimers({ element, shape }: JpdlNode, ways: Way[], diagram: Diagram): void {
  for (const timer of timersOf(element)) {
    const dueDate = attribute(timer, 'duedate');
    const name = attribute(timer, 'transition');
    const way = name && ways.find((each) => each.name === name);
    if (way && !/Event$|Gateway$/.test(shape.tag)) {
      diagram.link(addTimer(shape, dueDate, diagram), way.target);
    } else {
      diagram.warn(
        shape,
        `has a timer (${shortened(dueDate)}) that takes no transition, so it is left out.`,
      );
    }
  }
}

export function linkNodes(top: JpdlNode[], diagram: Diagram): void {
  const offered = new Map<JpdlNode | null, Way[]>();
  for (const node of flattened(top)) {
    const own = ownWays(node, top, diagram);
    // A super-state's transitions can be taken from any node within it.
    const inherited = (offered.get(node.outer) ?? []).filter(
      ({ name }) => !own.some((way) => way.name === name),
    );
    const all = [...own, ...inherited];
    const waits = /^(user|manual)Task$/.test(node.shape.tag);
    if (node.inner.length) offered.set(node, all);
    else if (node.shape.tag !== 'endEvent') {
      linkWays(node, waits ? all : own.length ? own : inherited.slice(0, 1), diagram);
    }
    linkTimers(node, all, diagram);
  }
}
