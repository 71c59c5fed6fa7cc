/** The nodes that need no person: mail, and calls of other processes. */
import { attribute, nameOf } from '../bpmn.js';
import { isName, within } from '../dialects/foreign.js';
import { hasJuel } from '../dialects/juel/parse.js';
import { inputFromJuel } from '../dialects/juel/to-feel.js';
import { readExpression } from '../read/condition.js';
import type { XmlElement } from '../xml/parse.js';
import { escaped, tag } from '../xml/write.js';
import { type Diagram, keyFrom, type Shape } from './diagram.js';
import { accessOf } from './tasks.js';
import { property } from './vocabulary.js';

const extension = (kind: string, name: string, text: string) =>
  tag(`espalier:${kind}`, { name }, escaped(text));

export function addMail(shape: Shape, node: XmlElement, diagram: Diagram): void {
  const recipients = (...names: string[]) =>
    names
      .map((name) => property(node, name))
      .filter(Boolean)
      .join(', ');
  const inputs = Object.entries({
    to: recipients('to', 'actors'),
    cc: recipients('cc', 'cc-actors'),
    bcc: recipients('bcc', 'bcc-actors'),
    subject: property(node, 'subject') || shape.name,
    text: property(node, 'text'),
  }).filter(([, text]) => text);
  const isReadable = inputs.every(([, text]) => !hasJuel(text) || readExpression(text));
  if (attribute(node, 'template') || !recipients('to', 'actors') || !isReadable) {
    diagram.warn(shape, 'has a template, no recipient, or an expression that can’t be read.');
    return;
  }
  shape.attributes['espalier:action'] = 'mail';
  shape.extensions = inputs.map(([name, text]) =>
    extension('input', name, inputFromJuel(text) ?? ''),
  );
}

export function addCall(shape: Shape, node: XmlElement, diagram: Diagram): void {
  const [called = ''] = within(node, 'sub-process').map(nameOf);
  if (hasJuel(called)) diagram.warn(shape, `calls “${called}”. Pick a definition in the designer.`);
  else if (called) shape.attributes.calledElement = keyFrom(called);
  // The called process shares the caller's variables, so only another name needs a mapping.
  shape.extensions = within(node, 'variable').flatMap((variable) => {
    const [outer, inner] = [nameOf(variable), attribute(variable, 'mapped-name')];
    if (!inner || inner === outer) return [];
    if (!isName(outer) || !isName(inner)) {
      diagram.warn(shape, `maps “${outer}” to “${inner}”, which can’t be carried over.`);
      return [];
    }
    return [
      ...(accessOf(variable).includes('read') ? [extension('input', inner, `=${outer}`)] : []),
      ...(accessOf(variable).includes('write') ? [extension('output', outer, `=${inner}`)] : []),
    ];
  });
}
