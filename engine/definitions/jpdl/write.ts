import { groupBy } from '../../collections.js';
import { BPMN, ESPALIER } from '../bpmn.js';
import { escaped, tag } from '../xml/write.js';
import { type Diagram, idFrom, type Link, type Shape } from './diagram.js';

const indented = (lines: string[]) => lines.map((line) => `  ${line}`);

function block(name: string, attributes: Shape['attributes'], lines: string[]): string[] {
  const empty = tag(name, attributes);
  return lines.length ? [empty.replace(/\/>$/, '>'), ...indented(lines), `</${name}>`] : [empty];
}

const documented = (text?: string) => (text ? [tag('documentation', {}, escaped(text))] : []);

function flowLines({ id, name, source, target, condition }: Link): string[] {
  const type = { 'xsi:type': 'tFormalExpression' };
  const lines = condition ? [tag('conditionExpression', type, escaped(condition))] : [];
  return block('sequenceFlow', { id, name, sourceRef: source.id, targetRef: target.id }, lines);
}

/** Steps with no swimlane get a lane with no name; the rest stay in the lane they follow. */
function laneLines(diagram: Diagram): string[] {
  const shapes = diagram.shapes.filter((shape) => !shape.parent);
  if (!shapes.some((shape) => shape.lane)) return [];
  const before = new Map(diagram.links.toReversed().map((link) => [link.target, link.source]));
  const own = (shape: Shape) =>
    /Event$|Gateway$/.test(shape.tag) ? undefined : (shape.lane ?? '');
  const first = shapes.map(own).find((lane) => lane !== undefined) ?? '';
  const laneOf = (shape: Shape) => {
    const passed = new Set([shape]);
    for (const each of passed) {
      if (own(each) !== undefined) return own(each) ?? '';
      passed.add(each.attachedTo ?? before.get(each) ?? each);
    }
    return first;
  };
  const lanes = [...groupBy(shapes, laneOf)].flatMap(([name, members]) =>
    block(
      'lane',
      { id: diagram.claimId(name ? `lane_${idFrom(name)}` : 'lane'), name },
      members.map(({ id }) => tag('flowNodeRef', {}, id)),
    ),
  );
  return block('laneSet', { id: diagram.claimId('lanes') }, lanes);
}

export function writeBpmn(diagram: Diagram, id: string, name: string, description: string): string {
  const shapesIn = groupBy(diagram.shapes, (shape) => shape.parent);
  const linksIn = groupBy(diagram.links, (link) => link.source.parent);
  const from = groupBy(diagram.links, (link) => link.source);
  const to = groupBy(diagram.links, (link) => link.target);
  const shapeLines = (shape: Shape): string[] => {
    const attributes = {
      id: shape.id,
      name: shape.name,
      attachedToRef: shape.attachedTo?.id,
      default: from.get(shape)?.find((link) => link.isDefault)?.id,
      // Lanes don't reach into a sub-process.
      'espalier:role': shape.parent ? shape.lane : undefined,
      ...shape.attributes,
    };
    return block(shape.tag, attributes, [
      ...documented(shape.documentation),
      ...(shape.extensions?.length ? block('extensionElements', {}, shape.extensions) : []),
      ...(to.get(shape) ?? []).map((link) => tag('incoming', {}, link.id)),
      ...(from.get(shape) ?? []).map((link) => tag('outgoing', {}, link.id)),
      ...(shape.definition ? [shape.definition] : []),
      ...contentOf(shape),
    ]);
  };
  const contentOf = (scope: Shape | null) => [
    ...(shapesIn.get(scope) ?? []).flatMap(shapeLines),
    ...(linksIn.get(scope) ?? []).flatMap(flowLines),
  ];
  const namespaces = {
    xmlns: BPMN,
    'xmlns:espalier': ESPALIER,
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    targetNamespace: ESPALIER,
  };
  const content = [...documented(description), ...laneLines(diagram), ...contentOf(null)];
  const definitions = block('definitions', { id: diagram.claimId('definitions'), ...namespaces }, [
    ...diagram.escalations.map((code) => tag('escalation', { id: code, escalationCode: code })),
    ...block('process', { id, name, isExecutable: 'true' }, content),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${definitions.join('\n')}\n`;
}
