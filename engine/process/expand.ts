/**
 * The engine knows neither calls nor multi-instance activities. Both are written out as
 * sub-processes, so that they make tasks, rewind and migrate as anything else does.
 */
import { groupBy, oncePer } from '../collections.js';
import { LIMITS } from '../limits.js';
import { conflict } from '../refusal.js';
import { graphOf } from './graph.js';
import { plannedDays } from './linearise.js';
import { type Flow, type ProcessModel, type ProcessNode, quoted } from './model.js';

/** A version's model, and by key those of the definitions that it calls, at any depth. */
export interface Blueprint {
  model: ProcessModel;
  called: Map<string, ProcessModel>;
}

/** By the id of a multi-instance activity: the most items that a pass of it has had. */
export type ItemCounts = Record<string, number>;

export const itemId = (id: string, number: number) => `${id}#${number}`;
export const itemsStartId = (id: string) => `${id}#`;
export const itemEndId = (id: string, number: number) => `${itemId(id, number)}~end`;

/** The id without its items' numbers, which is how people name a step before it has any. */
export const withoutItems = (id: string) => id.replace(/#\d+/g, '');

export const plainFlow = (id: string, source: string, target: string): Flow => ({
  id,
  name: '',
  source,
  target,
  condition: null,
  reads: [],
  isDefault: false,
});

const contentOf = oncePer((model: ProcessModel) => {
  const scopes = new Map(model.nodes.map((node) => [node.id, node.scope]));
  return {
    nodes: groupBy(model.nodes, (node) => node.scope),
    flows: groupBy(model.flows, (flow) => scopes.get(flow.source)),
  };
});

/** Gives the number of items of a multi-instance activity. */
type CountOf = (activity: ProcessNode) => number;

/** Where a copy of part of a model goes. */
interface Site {
  model: ProcessModel;
  prefix: string;
  /** The keys of the definitions that the copy is inside. */
  callers: string[];
}

class Expansion {
  readonly nodes: ProcessNode[] = [];
  readonly flows: Flow[] = [];

  constructor(
    private readonly called: Blueprint['called'],
    private readonly countOf: CountOf,
  ) {}

  copyScope(site: Site, from: string | null, scope: string | null): void {
    const { model, prefix } = site;
    const content = contentOf(model);
    const calledStarts = scope && !from ? graphOf(model).usualStarts() : undefined;
    for (const node of content.nodes.get(from) ?? []) {
      const copy = { ...node, id: prefix + node.id, scope };
      if (calledStarts) copy.isEntry = calledStarts.includes(node);
      if (node.attachedTo) copy.attachedTo = prefix + node.attachedTo;
      if (node.choice)
        copy.choice = { ...node.choice, flows: node.choice.flows.map((id) => prefix + id) };
      if (node.multi) this.addItems(site, node, copy);
      else this.add(site, node, copy);
    }
    for (const flow of content.flows.get(from) ?? []) {
      const [id, source, target] = [prefix + flow.id, prefix + flow.source, prefix + flow.target];
      this.flows.push({ ...flow, id, source, target });
    }
  }

  private add(site: Site, original: ProcessNode, copy: ProcessNode): void {
    const model = original.calls && this.called.get(original.calls.key);
    this.push(model ? { ...copy, kind: 'subProcess' } : copy);
    if (!model) {
      if (original.kind === 'subProcess') this.copyScope(site, original.id, copy.id);
      return;
    }
    if (site.callers.includes(model.key) || site.callers.length > LIMITS.subProcessDepth) {
      const why = site.callers.includes(model.key)
        ? 'which leads back to it'
        : `more than ${LIMITS.subProcessDepth} calls deep`;
      const detail = `${quoted(original)} calls “${model.name}”, ${why}. Draw a loop instead.`;
      throw conflict('endless_calls', detail, { elementId: original.id });
    }
    const callers = [...site.callers, model.key];
    this.copyScope({ model, prefix: `${copy.id}/`, callers }, null, copy.id);
  }

  private addItems(site: Site, original: ProcessNode, copy: ProcessNode): void {
    const { id, name, multi, task } = copy;
    const inner = { name, scope: id, isEntry: false };
    const called = original.calls && this.called.get(original.calls.key);
    const duration = called ? plannedDays(called, null) : plannedDays(site.model, original);
    const whole = { ...inner, id, kind: 'subProcess', scope: copy.scope, multi } as const;
    const template = task && { ...task, duration, estimateMinutes: null };
    this.push({ ...whole, isEntry: copy.isEntry, reads: copy.reads, task: template });
    this.push({ ...inner, id: itemsStartId(id), kind: 'itemsStart', isEntry: true });

    for (let number = 1; number <= this.countOf(copy); number++) {
      const [item, end] = [itemId(id, number), itemEndId(id, number)];
      const before = multi?.isSequential && number > 1 ? itemEndId(id, number - 1) : undefined;
      const own = { ...copy, ...inner, id: item, name: `${name} (${number})`, multi: undefined };
      if (own.action) own.task = undefined;
      this.add({ ...site, prefix: `${item}/` }, original, own);
      this.push({ ...inner, id: end, kind: 'itemEnd', reads: multi?.reads });
      this.flows.push(
        plainFlow(`${item}~in`, before ?? itemsStartId(id), item),
        plainFlow(`${item}~out`, item, end),
      );
    }
  }

  private push(node: ProcessNode): void {
    if (this.nodes.push(node) <= LIMITS.runningElements) return;
    const limit = LIMITS.runningElements.toLocaleString('en');
    const detail = `With its calls and items, the process would have more than ${limit} elements.`;
    throw conflict('process_too_large', detail);
  }
}

export function expand({ model, called }: Blueprint, countOf: CountOf): ProcessModel {
  if (!model.nodes.some((node) => node.multi || node.calls)) return model;
  const expansion = new Expansion(called, countOf);
  expansion.copyScope({ model, prefix: '', callers: [model.key] }, null, null);
  const variables = [...called.values(), model].flatMap((each) => each.variables);
  const byName = new Map(variables.map((variable) => [variable.name, variable]));
  const { nodes, flows } = expansion;
  return { ...model, nodes, flows, variables: [...byName.values()] };
}

const KEPT_EXPANSIONS = 20;
const expansionsOf = oncePer<Blueprint, Map<string, ProcessModel>>(() => new Map());

export function expanded(blueprint: Blueprint, items: ItemCounts): ProcessModel {
  const kept = expansionsOf(blueprint);
  const counts = new Map(Object.entries(items));
  const key = JSON.stringify([...counts].sort());
  const model = kept.get(key) ?? expand(blueprint, ({ id }) => counts.get(id) ?? 0);
  if (kept.size >= KEPT_EXPANSIONS) kept.clear();
  kept.set(key, model);
  return model;
}

/** The counts that the diagram itself fixes, and so are known before the process starts. */
export function fixedCounts(blueprint: Blueprint): ItemCounts {
  const counts = new Map<string, number>();
  expand(blueprint, ({ id, multi }) => {
    const count = /^\d+$/.test(multi?.items ?? '') ? Number(multi?.items) : 0;
    if (count && count <= LIMITS.multiInstanceItems) counts.set(id, count);
    return counts.get(id) ?? 0;
  });
  return Object.fromEntries(counts);
}
