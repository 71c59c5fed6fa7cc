import { byId, known } from '../../collections.js';
import { readForm } from '../../forms/read.js';
import { LIMITS } from '../../limits.js';
import type { Flow, ProcessModel, ProcessNode, Variable } from '../../process/model.js';
import * as bpmn from '../bpmn.js';
import { type Findings, Unreadable } from '../findings.js';
import type { XmlElement } from '../xml/parse.js';
import { settleChoices } from './choices.js';
import { readCondition } from './condition.js';
import { readNode } from './node.js';
import { readTemplate } from './template.js';

/** Reads one `<process>` into a model. The model is sound only if it adds no problem. */
export function readProcess(
  process: XmlElement,
  root: XmlElement,
  findings: Findings,
): ProcessModel {
  return new ProcessReader(root, findings).read(process);
}

class ProcessReader {
  private readonly nodes: ProcessNode[] = [];
  private readonly flows: Flow[] = [];
  private readonly unreadable = new Set<Flow>();
  private readonly variables = new Map<string, Variable>();
  private readonly sources = new Map<ProcessNode, { element: XmlElement; role: string | null }>();

  constructor(
    private readonly root: XmlElement,
    private readonly findings: Findings,
  ) {}

  read(process: XmlElement): ProcessModel {
    const { nodes, flows, findings } = this;
    this.readScope(process, null, null);
    settleChoices(nodes, flows, this.unreadable, findings);
    for (const node of nodes) {
      const form = readForm(known(this.sources, node).element, findings);
      if (form) node.form = form;
      if (node.kind !== 'step' && node.kind !== 'subProcess' && !node.choice) continue;
      const { element, role } = known(this.sources, node);
      node.task = readTemplate(element, role, findings);
      node.name ||= node.kind === 'step' || node.kind === 'subProcess' ? node.id : 'Decision';
    }
    const key = bpmn.idOf(process);
    const pool = bpmn
      .participantsOf(this.root)
      .find((p) => bpmn.reference(p, 'processRef') === key);
    const read = new Set(flows.flatMap((flow) => flow.reads));
    return {
      format: 1,
      key,
      name: bpmn.nameOf(process) || (pool && bpmn.nameOf(pool)) || bpmn.nameOf(this.root) || key,
      description: bpmn.documentationOf(process),
      nodes,
      flows,
      variables: [...this.variables.values()].filter((variable) => read.has(variable.name)),
    };
  }

  private readScope(container: XmlElement, scope: string | null, outerRole: string | null): void {
    const roles = new Map<string, string>();
    for (const { element, nodeIds } of bpmn.flattenLanes(bpmn.lanesOf(container))) {
      if (bpmn.nameOf(element)) for (const id of nodeIds) roles.set(id, bpmn.nameOf(element));
    }
    const own = bpmn.flowNodesOf(container).map((element) => {
      const node = readNode(element, scope, this.root, this.findings);
      const role = roles.get(node.id) ?? outerRole;
      this.nodes.push(node);
      this.sources.set(node, { element, role });
      if (node.kind === 'subProcess') this.readScope(element, node.id, role);
      return node;
    });
    const ownById = byId(own);
    const flows = bpmn
      .childrenOf(container, 'sequenceFlow')
      .flatMap((element) => this.readFlow(element, ownById) ?? []);
    this.flows.push(...flows);

    // BPMN lets a sub-process leave out its start event; all that nothing leads to starts then.
    const isImplicit = scope !== null && !own.some((node) => node.kind === 'start');
    const targets = new Set(flows.map((flow) => flow.target));
    for (const node of own) {
      node.isEntry = isImplicit
        ? node.kind !== 'boundary' && !targets.has(node.id)
        : node.kind === 'start';
    }
  }

  private readFlow(element: XmlElement, nodes: Map<string, ProcessNode>): Flow | undefined {
    const id = bpmn.idOf(element);
    const source = nodes.get(bpmn.reference(element, 'sourceRef'));
    const target = nodes.get(bpmn.reference(element, 'targetRef'));
    if (!source || !target) {
      this.findings.problem(
        id,
        'loose_flow',
        `The flow ${bpmn.labelOf(element)} must join two elements of the same process or sub-process.`,
      );
      return undefined;
    }
    const flow: Flow = {
      id,
      name: bpmn.nameOf(element),
      source: source.id,
      target: target.id,
      condition: null,
      reads: [],
      isDefault: bpmn.reference(known(this.sources, source).element, 'default') === id,
    };
    const [expression] = bpmn.childrenOf(element, 'conditionExpression');
    if (expression?.text.trim() && !flow.isDefault) this.addCondition(flow, expression);
    return flow;
  }

  private addCondition(flow: Flow, expression: XmlElement): void {
    const text = expression.text.trim();
    if (text.length > LIMITS.conditionCharacters) {
      const limit = LIMITS.conditionCharacters;
      throw new Unreadable(
        'too_large',
        `The condition of “${flow.id}” is over ${limit} characters.`,
      );
    }
    const condition = readCondition(text, bpmn.attribute(expression, 'language'));
    if (!condition) {
      this.unreadable.add(flow);
      const message = `The condition “${text}” can’t be read as FEEL, so a person chooses instead.`;
      return this.findings.warning(flow.id, 'unreadable_condition', message);
    }
    flow.condition = condition.feel;
    flow.reads = [...new Set(condition.variables.map((variable) => variable.name))];
    for (const variable of condition.variables) {
      if (!this.variables.has(variable.name)) this.variables.set(variable.name, variable);
    }
  }
}
