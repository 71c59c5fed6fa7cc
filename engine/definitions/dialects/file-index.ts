import { attribute, flattenLanes, idOf, lanesOf, nameOf, processesOf } from '../bpmn.js';
import type { XmlElement } from '../xml/parse.js';

/** What an element's settings may refer to, elsewhere in its file. */
export interface FileIndex {
  byId: Map<string, XmlElement>;
  /** The variables in which other engines keep who started the process. */
  initiators: Set<string>;
  /** The ids of what stands in a lane with a name. */
  inLanes: Set<string>;
  /** It was made for Camunda 8. */
  isZeebe: boolean;
}

export function indexFile(root: XmlElement): FileIndex {
  const byId = new Map<string, XmlElement>();
  const initiators = new Set(['initiator', 'INITIATOR']);
  const visit = (element: XmlElement) => {
    if (idOf(element) && !byId.has(idOf(element))) byId.set(idOf(element), element);
    for (const key of element.name === 'startEvent' ? element.attributes.keys() : []) {
      if (key.endsWith('}initiator')) initiators.add(attribute(element, key));
    }
    element.children.forEach(visit);
  };
  visit(root);
  const lanes = flattenLanes(processesOf(root).flatMap(lanesOf));
  const inLanes = new Set(lanes.flatMap((lane) => (nameOf(lane.element) ? lane.nodeIds : [])));
  const isZeebe = [...root.attributes.values()].some((value) => value.includes('/schema/zeebe/'));
  return { byId, initiators, inLanes, isZeebe };
}
