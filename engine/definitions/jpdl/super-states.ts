/** jPDL's transitions cross the border of a super-state, and BPMN's flows don't. */
import { groupBy } from '../../collections.js';
import { tag } from '../xml/write.js';
import type { Diagram, Link, Shape } from './diagram.js';

function dissolve(sub: Shape, diagram: Diagram): void {
  const gone = new Set(diagram.shapes.filter((shape) => shape === sub || shape.attachedTo === sub));
  const timers = gone.size > 1 ? ' Its timers are left out.' : '';
  diagram.warn(
    sub,
    `is entered at several nodes, or a fork reaches across its border, so its steps stand outside it.${timers}`,
  );
  for (const shape of diagram.shapes) if (shape.parent === sub) shape.parent = sub.parent;
  diagram.shapes = diagram.shapes.filter((shape) => !gone.has(shape));
  diagram.links = diagram.links.filter((link) => !gone.has(link.source));
}

/** The way on that is not a giving up: to what follows in the file, rather than back or to an end. */
function mainExit(sub: Shape, exits: Link[], { shapes }: Diagram): Shape | undefined {
  const rank = ({ source, target }: Link) => {
    if (source.attachedTo) return 3;
    if (target.tag === 'endEvent') return 1;
    return shapes.indexOf(target) > shapes.indexOf(sub) ? 0 : 2;
  };
  return exits.toSorted((a, b) => rank(a) - rank(b))[0]?.target;
}

function enclose(sub: Shape, entries: Link[], exits: Link[], diagram: Diagram): void {
  const first = entries[0]?.target;
  if (first) diagram.link(diagram.add('startEvent', `${sub.id}_start`, '', sub), first);
  for (const link of entries) link.target = sub;

  const main = mainExit(sub, exits, diagram);
  for (const [target, links] of groupBy(exits, (link) => link.target)) {
    const end = diagram.add('endEvent', `${sub.id}_for_${target.id}`, '', sub);
    for (const link of links) link.target = end;
    if (target === main) {
      diagram.link(sub, target);
      continue;
    }
    const escalationRef = diagram.claimId(`${end.id}_escalation`);
    const name = links[0]?.name || target.name;
    const boundary = diagram.addBeside(sub, 'boundaryEvent', `left_for_${target.id}`, name);
    boundary.attachedTo = sub;
    end.definition = boundary.definition = tag('escalationEventDefinition', { escalationRef });
    diagram.escalations.push(escalationRef);
    diagram.link(boundary, target);
  }
}

export function encloseSuperStates(diagram: Diagram, forks: Set<Shape>, joins: Set<Shape>): void {
  // Backwards through the file, so that those within come before the one around them.
  for (const sub of diagram.shapes.filter((shape) => shape.tag === 'subProcess').reverse()) {
    const holds = (shape: Shape) => shape.parent === sub;
    const entries = diagram.links.filter((link) => !holds(link.source) && holds(link.target));
    const exits = diagram.links.filter((link) => holds(link.source) && !holds(link.target));
    const targets = (links: Link[]) => new Set(links.map((link) => link.target)).size;
    const [forked, joined] = [forks, joins].map((all) => [...all].filter(holds).length);
    if (targets(entries) > 1 || forked !== joined || (forked && targets(exits) > 1)) {
      dissolve(sub, diagram);
    } else {
      enclose(sub, entries, exits, diagram);
    }
  }
}
