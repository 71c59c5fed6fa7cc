import { createHash } from 'node:crypto';
import { LIMITS } from '../../limits.js';
import { type Findings, Unreadable } from '../findings.js';

/** A BPMN element in the making. */
export interface Shape {
  id: string;
  tag: string;
  name: string;
  /** The sub-process that holds it. */
  parent: Shape | null;
  attributes: Record<string, string | undefined>;
  documentation?: string;
  /** XML. */
  extensions?: string[];
  /** XML: its event definition. */
  definition?: string;
  lane?: string;
  attachedTo?: Shape;
}

export interface Link {
  id: string;
  name: string;
  source: Shape;
  target: Shape;
  condition?: string;
  isDefault?: boolean;
}

export const fingerprint = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 8);

/** An id that bpmn-js takes. It depends on the name alone, so a later version has the same. */
export function idFrom(name: string, separator = '_'): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '');
  const words = plain.match(/[A-Za-z0-9_]+/g) ?? [];
  const isWhole = words.length && plain.length < 100 && !/(?![A-Za-z])\p{L}/u.test(plain);
  const id = words.join(separator).slice(0, 100) + (isWhole ? '' : `_${fingerprint(name)}`);
  return id.replace(/^(?=\d)/, '_');
}

export const keyFrom = (name: string): string => idFrom(name, '-');

export class Diagram {
  shapes: Shape[] = [];
  links: Link[] = [];
  /** The escalations that leave sub-processes. The id of each is also its code. */
  readonly escalations: string[] = [];
  private readonly ids = new Set<string>();

  constructor(readonly findings: Findings) {}

  claimId(wanted: string): string {
    let id = wanted;
    for (let count = 2; this.ids.has(id); count++) id = `${wanted}_${count}`;
    this.ids.add(id);
    return id;
  }

  add(tag: string, id: string, name: string, parent: Shape | null): Shape {
    const shape = { id: this.claimId(id), tag, name, parent, attributes: {} };
    refuseOver(this.shapes.push(shape), LIMITS.processElements, 'elements');
    return shape;
  }

  /** An element that BPMN needs next to `shape`, where jPDL has none. */
  addBeside(shape: Shape, tag: string, suffix: string, name = ''): Shape {
    return this.add(tag, `${shape.id}_${suffix}`, name, shape.parent);
  }

  link(source: Shape, target: Shape, name = ''): Link {
    const id = this.claimId(`${source.id}_${name ? idFrom(name) : `to_${target.id}`}`);
    const link = { id, name, source, target };
    refuseOver(this.links.push(link), LIMITS.processFlows, 'flows');
    return link;
  }

  warn(about: Shape, text: string, code = 'not_carried_over'): void {
    this.findings.warning(about.id, code, `“${about.name || about.id}” ${text}`);
  }
}

function refuseOver(count: number, limit: number, what: string): void {
  if (count > limit) {
    throw new Unreadable('too_large', `As BPMN, the process has more than ${limit} ${what}.`);
  }
}
