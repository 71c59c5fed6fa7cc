/** BPMN's vocabulary, over the parsed XML. */
import type { XmlElement } from './xml/parse.js';

export const BPMN = 'http://www.omg.org/spec/BPMN/20100524/MODEL';
export const ESPALIER = 'urn:espalier:bpmn:1';

export const childrenOf = (element: XmlElement, name?: string): XmlElement[] =>
  element.children.filter((child) => child.namespace === BPMN && (!name || child.name === name));

export const attribute = (element: XmlElement, name: string): string =>
  element.attributes.get(name)?.trim() ?? '';

/** An XML boolean, or `otherwise` where the attribute is absent. */
export const flag = (element: XmlElement, name: string, otherwise = false): boolean =>
  attribute(element, name) ? /^(true|1)$/i.test(attribute(element, name)) : otherwise;

export const idOf = (element: XmlElement): string => attribute(element, 'id');

/** Some tools write references with a namespace prefix. */
export const localId = (reference: string): string => reference.trim().replace(/^[^:]*:/, '');

export const reference = (element: XmlElement, name: string) => localId(attribute(element, name));

/** Labels carry the line breaks that made them fit their shapes. */
export const nameOf = (element: XmlElement): string =>
  attribute(element, 'name').replace(/\s+/g, ' ');

export const labelOf = (element: XmlElement): string => `“${nameOf(element) || idOf(element)}”`;

export const documentationOf = (element: XmlElement): string =>
  childrenOf(element, 'documentation')
    .map((child) => child.text.replace(/\r\n?/g, '\n').trim())
    .filter(Boolean)
    .join('\n\n');

/** `eventBasedGateway` as “event based gateway”. */
export const inWords = (tag: string): string => tag.replace(/[A-Z]/g, (c) => ` ${c.toLowerCase()}`);

export const isContainer = (element: XmlElement): boolean =>
  ['subProcess', 'adHocSubProcess', 'transaction'].includes(element.name);

export const flowNodesOf = (scope: XmlElement): XmlElement[] =>
  childrenOf(scope).filter(
    (child) => /^(task|callActivity)$|(Task|Event|Gateway)$/.test(child.name) || isContainer(child),
  );

export interface Lane {
  element: XmlElement;
  nodeIds: string[];
  lanes: Lane[];
}

export function lanesOf(scope: XmlElement): Lane[] {
  return [...childrenOf(scope, 'laneSet'), ...childrenOf(scope, 'childLaneSet')]
    .flatMap((set) => childrenOf(set, 'lane'))
    .map((element) => ({
      element,
      nodeIds: childrenOf(element, 'flowNodeRef').map((ref) => localId(ref.text)),
      lanes: lanesOf(element),
    }));
}

/** Each lane, followed by the lanes within it. */
export const flattenLanes = (lanes: Lane[]): Lane[] =>
  lanes.flatMap((lane) => [lane, ...flattenLanes(lane.lanes)]);

export const participantsOf = (root: XmlElement): XmlElement[] =>
  childrenOf(root, 'collaboration').flatMap((each) => childrenOf(each, 'participant'));

/** The processes that have content, those drawn as pools first. */
export function processesOf(root: XmlElement): XmlElement[] {
  const pools = participantsOf(root).map((pool) => reference(pool, 'processRef'));
  const rank = (process: XmlElement) => (pools.includes(idOf(process)) ? 0 : 1);
  return childrenOf(root, 'process')
    .filter((process) => flowNodesOf(process).length)
    .sort((a, b) => rank(a) - rank(b));
}

/** An `espalier:` attribute. */
export const setting = (element: XmlElement, name: string): string =>
  attribute(element, `{${ESPALIER}}${name}`);

/** The `espalier:` elements of this name among an element's extensions. */
export const extensionsOf = (element: XmlElement, name: string): XmlElement[] =>
  childrenOf(element, 'extensionElements')
    .flatMap((extensions) => extensions.children)
    .filter((child) => child.namespace === ESPALIER && child.name === name);
