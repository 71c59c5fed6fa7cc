import { attribute } from '../bpmn.js';
import { isName, shortened } from '../dialects/foreign.js';
import { hasJuel } from '../dialects/juel/parse.js';
import { feelText } from '../dialects/juel/terms.js';
import { readExpression } from '../read/condition.js';
import type { XmlElement } from '../xml/parse.js';
import type { Diagram, Shape } from './diagram.js';

/** A transition, with its target found. */
export interface Way {
  name: string;
  condition: string;
  target: Shape;
}

function byConditions(gateway: Shape, ways: Way[], diagram: Diagram): void {
  const otherwise = ways.find((way) => !way.condition);
  for (const way of ways) {
    const link = diagram.link(gateway, way.target, way.name);
    link.isDefault = way === otherwise;
    // jBPM never takes a second transition without a condition.
    if (!link.isDefault) link.condition = way.condition || '=false';
  }
}

/** The expression gives the name of the transition to take. */
function byExpression(gateway: Shape, expression: string, ways: Way[], diagram: Diagram): void {
  const isFixed = !hasJuel(expression) && ways.some((way) => way.name === expression);
  const feel = isFixed
    ? feelText(expression)
    : hasJuel(expression) && readExpression(expression)?.feel;
  if (!feel) {
    diagram.warn(
      gateway,
      `is decided by “${shortened(expression)}”, which can’t be read, so a person chooses.`,
    );
  }
  for (const { name, target } of ways) {
    const link = diagram.link(gateway, target, name);
    if (feel) link.condition = `=string(${feel}) = ${feelText(name)}`;
  }
  if (!feel || !isName(feel)) return;
  // Java code used to set such a variable. Where nothing has, a person is asked.
  const question = diagram.addBeside(gateway, 'exclusiveGateway', 'ask', gateway.name);
  diagram.link(gateway, question).isDefault = true;
  for (const { name, target } of ways) diagram.link(question, target, name);
}

export function linkDecision(
  gateway: Shape,
  node: XmlElement,
  ways: Way[],
  diagram: Diagram,
): void {
  const expression = attribute(node, 'expression');
  const hasHandler = node.children.some((child) => child.name === 'handler');
  if (ways.length > 1 && !hasHandler) {
    if (expression) return byExpression(gateway, expression, ways, diagram);
    if (ways.some((way) => way.condition)) return byConditions(gateway, ways, diagram);
  }
  for (const { name, target } of ways) diagram.link(gateway, target, name);
}
