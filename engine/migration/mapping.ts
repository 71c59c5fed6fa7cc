import type { ProcessGraph } from '../process/graph.js';
import type { ProcessModel, ProcessNode } from '../process/model.js';

/** From the old version's element ids to the new one's; null drops an element. */
export type Mapping = Map<string, string | null>;

/** The elements that a person maps: those that make a task, or at which a token can wait. */
export const mappable = (model: ProcessModel): ProcessNode[] =>
  model.nodes.filter(({ id, task, trigger, action, kind, scope }) => {
    const isOwnStart = kind === 'start' && !scope;
    return !id.includes('~') && !isOwnStart && (task || trigger || action);
  });

const familyOf = (node: ProcessNode) => (node.task ? 'task' : node.kind);

/** Elements keep their ids; of the rest, those match that have a name and a kind to themselves. */
export function proposeMapping(from: ProcessModel, to: ProcessModel): Mapping {
  const [olds, news] = [mappable(from), mappable(to)];
  const lacking = (some: ProcessNode[], others: ProcessNode[]) =>
    some.filter(({ id }) => !others.some((other) => other.id === id));
  const [gone, added] = [lacking(olds, news), lacking(news, olds)];
  const like = (node: ProcessNode) => (other: ProcessNode) =>
    !!node.name &&
    other.name.toLowerCase() === node.name.toLowerCase() &&
    familyOf(other) === familyOf(node);
  const targetOf = (node: ProcessNode) => {
    if (!gone.includes(node)) return node.id;
    const [match, ...others] = added.filter(like(node));
    return match && !others.length && gone.filter(like(node)).length === 1 ? match.id : null;
  };
  return new Map(olds.map((node) => [node.id, targetOf(node)]));
}

/**
 * Several elements may be mapped to one. Only one of them, its heir, hands its task on; a token at
 * another is sent there, and that element is dropped.
 */
export function heirsOnly(mapping: Mapping): Mapping {
  const heirOf = (target: string | null) =>
    target && mapping.get(target) === target
      ? target
      : [...mapping].find(([, to]) => to === target)?.[0];
  return new Map([...mapping].map(([id, target]) => [id, heirOf(target) === id ? target : null]));
}

/**
 * Applies a mapping to an id of the running model. What a call holds is mapped by `ofCalled`, under
 * the key of its definition.
 */
export function renamer(graph: ProcessGraph, mapping: Mapping, ofCalled: Map<string, Mapping>) {
  return (id: string): string | null => {
    const parts = id.split('/');
    let current: Mapping | undefined = mapping;
    for (const [index, part] of parts.entries()) {
      const [own = '', suffix = ''] = part.split(/(?=[#~])(.*)/s);
      const target: string | null | undefined = current?.has(own) ? current.get(own) : own;
      if (!target) return null;
      parts[index] = target + suffix;
      const calls = graph.find(id.split('/', index + 1).join('/'))?.calls;
      if (calls) current = ofCalled.get(calls.key);
    }
    return parts.join('/');
  };
}
