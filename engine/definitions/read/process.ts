import { byId, known } from '../../collections.js';
import { plainFlow } from '../../process/expand.js';
import type { Flow, ProcessModel, ProcessNode, Variable } from '../../process/model.js';
import { nameOf } from '../../process/names.js';
import * as bpmn from '../bpmn.js';
import type { Findings } from '../findings.js';
import type { XmlElement } from '../xml/parse.js';
import { canChoose, settleChoices } from './choices.js';
import { linkOf } from './events.js';
import { withExamples } from './examples.js';
import { readNode } from './node.js';
import { readNotice } from './notices.js';
import { hintFor, Reading } from './reading.js';
import { COUNTERS, readLoop } from './repetition.js';
import { addChoiceAfter, addLoop, addThrowAfter } from './rewire.js';
import { readProbability, readTemplate } from './template.js';

/** Reads one `<process>` into a model. The model is sound only if it adds no problem. */
export function readProcess(
  process: XmlElement,
  root: XmlElement,
  findings: Findings,
): ProcessModel {
  return new ProcessReader(root, findings).read(process);
}

class ProcessReader {
  readonly nodes: ProcessNode[] = [];
  readonly flows: Flow[] = [];
  private readonly unreadable = new Set<Flow>();
  private readonly variables: Variable[] = [];
  private readonly sources = new Map<string, { reading: Reading; role: string | null }>();

  constructor(
    private readonly root: XmlElement,
    private readonly findings: Findings,
  ) {}

  read(process: XmlElement): ProcessModel {
    const { nodes, flows } = this;
    this.readScope(process, null, null);
    for (const node of [...nodes]) this.writeOut(node);
    settleChoices(nodes, flows, this.unreadable, this.findings);
    for (const node of nodes) this.finish(node);
    const key = bpmn.idOf(process);
    const pool = bpmn
      .participantsOf(this.root)
      .find((p) => bpmn.reference(p, 'processRef') === key);
    return {
      format: 1,
      key,
      name: bpmn.nameOf(process) || (pool && bpmn.nameOf(pool)) || bpmn.nameOf(this.root) || key,
      description: bpmn.documentationOf(process),
      nodes,
      flows,
      variables: withExamples(this.variablesToAskFor(), flows),
    };
  }

  private variablesToAskFor(): Variable[] {
    const markers = this.nodes.flatMap((node) => node.multi ?? []);
    const read = new Set(
      [...this.flows, ...this.nodes, ...markers].flatMap((each) => each.reads ?? []),
    );
    const own = markers.flatMap(({ item, results }) => [item, results?.name]);
    for (const name of [...COUNTERS, ...own]) read.delete(name ?? '');
    return this.variables.filter((variable) => read.delete(variable.name));
  }

  private writeOut(node: ProcessNode): void {
    const { reading } = known(this.sources, node.id);
    this.variables.push(...reading.ofItems);
    const sends =
      reading.element.name === 'sendTask' && bpmn.attribute(reading.element, 'messageRef');
    const sender =
      sends && addThrowAfter(this, node, readNotice(reading, 'message', reading.element));
    const loop = readLoop(reading);
    if (loop) {
      addLoop(this, node, loop);
      this.variables.push(...(loop.condition?.variables ?? []));
    }
    const last = sender || (loop ? known(byId(this.nodes), `${node.id}~after`) : node);
    const needsChoice = [...this.unreadable].some((flow) => flow.source === last.id);
    if (needsChoice && !canChoose(last)) addChoiceAfter(this, last);
  }

  private finish(node: ProcessNode): void {
    const [ownId = '', part] = node.id.split('~');
    const { reading, role } = known(this.sources, ownId);
    const isActivity = node.kind === 'step' || node.kind === 'subProcess';
    if (isActivity || node.choice || node.multi) {
      // A decision that the file only implies takes its role from the lane, and nothing else.
      const bare = { ...reading.element, attributes: new Map(), children: [] };
      node.task = readTemplate(part ? new Reading(bare, this.root, this.findings) : reading, role);
      node.name ||= node.choice && !isActivity ? 'Decision' : this.nameOfStart(node) || node.id;
    }
    if (part || !reading.variables.length) return;
    node.reads = [...new Set(reading.variables.map((variable) => variable.name))];
    this.variables.push(...reading.variables);
  }

  private nameOfStart({ id, isHandler }: ProcessNode): string | undefined {
    const start = isHandler && this.nodes.find((node) => node.scope === id && node.isEntry);
    return start ? nameOf(start) : undefined;
  }

  private readScope(container: XmlElement, scope: string | null, outerRole: string | null): void {
    const roles = new Map<string, string>();
    for (const { element, nodeIds } of bpmn.flattenLanes(bpmn.lanesOf(container))) {
      if (bpmn.nameOf(element)) for (const id of nodeIds) roles.set(id, bpmn.nameOf(element));
    }
    const own = bpmn.flowNodesOf(container).map((element) => {
      const reading = new Reading(element, this.root, this.findings);
      const node = readNode(reading, scope);
      const role = roles.get(node.id) ?? outerRole;
      this.nodes.push(node);
      this.sources.set(node.id, { reading, role });
      if (node.kind === 'subProcess') this.readScope(element, node.id, role);
      return node;
    });
    const ownById = byId(own);
    const flows = bpmn
      .childrenOf(container, 'sequenceFlow')
      .flatMap((element) => this.readFlow(element, ownById) ?? [])
      .concat(this.linksAmong(own));
    this.flows.push(...flows);

    // BPMN lets a sub-process leave out its start event; all that nothing leads to starts then.
    const isImplicit = scope !== null && !own.some((node) => node.kind === 'start');
    const targets = new Set(flows.map((flow) => flow.target));
    for (const node of own) {
      node.isEntry = isImplicit
        ? node.kind !== 'boundary' && !node.isHandler && !targets.has(node.id)
        : node.kind === 'start';
    }
  }

  private linksAmong(nodes: ProcessNode[]): Flow[] {
    const endsOf = (tag: string) =>
      nodes
        .map(({ id }) => ({ id, reading: known(this.sources, id).reading }))
        .filter(({ reading }) => reading.element.name === tag && linkOf(reading) !== undefined);
    const catchers = endsOf('intermediateCatchEvent');
    return endsOf('intermediateThrowEvent').flatMap(({ id, reading }) => {
      const [target, ...others] = catchers.filter(
        (each) => linkOf(each.reading) === linkOf(reading),
      );
      if (target && !others.length) return plainFlow(`${id}~link`, id, target.id);
      const message = `The link ${reading.label} needs exactly one catching link of its name in the same process or sub-process.`;
      reading.problem('loose_link', message);
      return [];
    });
  }

  private readFlow(element: XmlElement, nodes: Map<string, ProcessNode>): Flow | undefined {
    const reading = new Reading(element, this.root, this.findings);
    const id = bpmn.idOf(element);
    const source = nodes.get(bpmn.reference(element, 'sourceRef'));
    const target = nodes.get(bpmn.reference(element, 'targetRef'));
    if (!source || !target) {
      const message = `The flow ${reading.label} must join two elements of the same process or sub-process.`;
      reading.problem('loose_flow', message);
      return undefined;
    }
    const flow: Flow = {
      ...plainFlow(id, source.id, target.id),
      name: bpmn.nameOf(element),
      isDefault: bpmn.reference(known(this.sources, source.id).reading.element, 'default') === id,
      ...readProbability(reading),
    };
    const [expression] = bpmn.childrenOf(element, 'conditionExpression');
    const text = expression?.text.trim();
    if (!text || flow.isDefault) return flow;

    const condition = reading.condition(expression);
    if (!condition) {
      this.unreadable.add(flow);
      const message = `The condition “${text}” can’t be read as FEEL, so a person chooses instead.${hintFor(text)}`;
      reading.warning('unreadable_condition', message);
      return flow;
    }
    this.variables.push(...condition.variables);
    const reads = [...new Set(condition.variables.map((variable) => variable.name))];
    return { ...flow, condition: condition.feel, reads };
  }
}
