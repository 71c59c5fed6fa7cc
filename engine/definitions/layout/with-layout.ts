import * as bpmn from '../bpmn.js';
import type { XmlElement } from '../xml/parse.js';
import { escaped } from '../xml/write.js';
import { type Box, type Drawing, paste } from './drawing.js';
import { drawScope, HEADER_WIDTH } from './scope.js';

const NAMESPACES =
  'xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI" ' +
  'xmlns:dc="http://www.omg.org/spec/DD/20100524/DC" ' +
  'xmlns:di="http://www.omg.org/spec/DD/20100524/DI"';
const MARGIN = { x: 160, y: 80 };

const bounds = ({ x, y, width, height }: Box) =>
  `<dc:Bounds x="${Math.round(x)}" y="${Math.round(y)}" width="${width}" height="${height}"/>`;

const labelled = (label?: Box) =>
  label ? `<bpmndi:BPMNLabel>${bounds(label)}</bpmndi:BPMNLabel>` : '';

function diagramXml(planeFor: string, { shapes, lines }: Drawing): string {
  const rows = [
    ...shapes.map(({ id, flags = [], label, ...box }, index) => {
      const attributes = [`bpmnElement="${escaped(id)}"`, ...flags.map((flag) => `${flag}="true"`)];
      return `<bpmndi:BPMNShape id="layout_shape_${index}" ${attributes.join(' ')}>${bounds(box)}${labelled(label)}</bpmndi:BPMNShape>`;
    }),
    ...lines.map(({ id, points, label }, index) => {
      const waypoints = points.map(
        ({ x, y }) => `<di:waypoint x="${Math.round(x)}" y="${Math.round(y)}"/>`,
      );
      return `<bpmndi:BPMNEdge id="layout_edge_${index}" bpmnElement="${escaped(id)}">${waypoints.join('')}${labelled(label)}</bpmndi:BPMNEdge>`;
    }),
  ];
  return [
    `  <bpmndi:BPMNDiagram id="layout_diagram" ${NAMESPACES}>`,
    `    <bpmndi:BPMNPlane id="layout_plane" bpmnElement="${escaped(planeFor)}">`,
    ...rows.map((row) => `      ${row}`),
    '    </bpmndi:BPMNPlane>',
    '  </bpmndi:BPMNDiagram>\n',
  ].join('\n');
}

/** The pools to draw: the file's own where it has one for every process, or else new ones. */
function poolsFor(root: XmlElement, processes: XmlElement[]) {
  for (const collaboration of bpmn.childrenOf(root, 'collaboration')) {
    const participants = bpmn.childrenOf(collaboration, 'participant');
    const pools = processes.flatMap(
      (process) =>
        participants.find((p) => bpmn.reference(p, 'processRef') === bpmn.idOf(process)) ?? [],
    );
    const ids = pools.map(bpmn.idOf).filter(Boolean);
    if (ids.length === processes.length && bpmn.idOf(collaboration)) {
      return { collaborationId: bpmn.idOf(collaboration), ids, xml: '' };
    }
  }
  const ids = processes.map((_, index) => `layout_pool_${index}`);
  const participants = processes.map(
    (process, index) =>
      `    <participant id="${ids[index]}" name="${escaped(bpmn.nameOf(process))}" processRef="${escaped(bpmn.idOf(process))}"/>\n`,
  );
  const xml = `  <collaboration xmlns="${bpmn.BPMN}" id="layout_pools">\n${participants.join('')}  </collaboration>\n`;
  return { collaborationId: 'layout_pools', ids, xml };
}

function layoutXml(root: XmlElement): string {
  const processes = bpmn.processesOf(root);
  const whole: Drawing = { width: 0, height: 0, shapes: [], lines: [] };
  const [only, ...others] = processes;
  if (only && !others.length && !bpmn.lanesOf(only).length && !bpmn.participantsOf(root).length) {
    paste(whole, drawScope(only), MARGIN);
    return diagramXml(bpmn.idOf(only), whole);
  }
  const pools = poolsFor(root, processes);
  let { y } = MARGIN;
  processes.map(drawScope).forEach((drawing, index) => {
    const box = { x: MARGIN.x, y, width: drawing.width + HEADER_WIDTH, height: drawing.height };
    whole.shapes.push({ id: pools.ids[index] ?? '', ...box, flags: ['isHorizontal'] });
    paste(whole, drawing, { x: MARGIN.x + HEADER_WIDTH, y });
    y += drawing.height + 40;
  });
  return pools.xml + diagramXml(pools.collaborationId, whole);
}

/**
 * Adds a layout to a file that has none, and leaves the rest of its text as it is. The layout is
 * our own because bpmn-auto-layout drops lanes, and lanes are roles.
 */
export function withLayout(source: string, root: XmlElement): string {
  const diagrams = root.children.filter((child) => child.name === 'BPMNDiagram');
  const hasShapes = (diagram: XmlElement) =>
    diagram.children.some((plane) => plane.children.some((child) => child.name === 'BPMNShape'));
  if (diagrams.some(hasShapes)) return source;

  // Viewers show a file's first diagram, so the new one goes ahead of any empty one.
  const before = diagrams[0] && root.children[root.children.indexOf(diagrams[0]) - 1];
  const at = before ? before.end : source.lastIndexOf('</', root.end - 1);
  return source.slice(0, at) + layoutXml(root) + source.slice(at);
}
