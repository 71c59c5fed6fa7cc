import fc from 'fast-check';
import { elementsOf } from '../process/random-diagram.js';

/** Each changes a diagram's nodes and flows in place. `pick` takes one of a list, if it has any. */
const EDITS = {
  insertStep({ flows }, pick, add) {
    const flow = pick(flows.filter((each) => !each.returns));
    const { id } = add('step', flow.from);
    flows.push({ ...flow, id: `${id}-on`, from: id });
    flow.to = id;
  },
  removeStep(diagram, pick) {
    const { nodes, flows } = diagram;
    const isLone = ({ id, type }) =>
      /step|timer/.test(type) &&
      flows.filter((flow) => flow.from === id).length === 1 &&
      !nodes.some((n) => n.host === id);
    const node = pick(nodes.filter(isLone));
    if (!node) return;
    const onward = flows.find((flow) => flow.from === node.id);
    for (const flow of flows) if (flow.to === node.id) flow.to = onward.to;
    diagram.nodes = nodes.filter((each) => each !== node);
    diagram.flows = flows.filter((flow) => flow !== onward);
  },
  swapSteps({ nodes, flows }, pick) {
    const steps = nodes.filter(({ type }) => type === 'step');
    const [a, b] = [pick(steps)?.id, pick(steps)?.id];
    const swapped = (id) => (id === a ? b : id === b ? a : id);
    for (const node of nodes)
      Object.assign(node, { id: swapped(node.id), host: node.host && swapped(node.host) });
    for (const flow of flows)
      Object.assign(flow, { from: swapped(flow.from), to: swapped(flow.to) });
  },
  addBranch({ nodes, flows }, pick, add) {
    const gateways = nodes.filter(({ type }) => /parallel|inclusive/.test(type));
    const fork = pick(gateways);
    const join =
      fork && gateways.find((each, at) => at > gateways.indexOf(fork) && each.scope === fork.scope);
    if (!join) return;
    const { id } = add('step', fork.id);
    flows.push(
      { id: `${id}-in`, from: fork.id, to: id },
      { id: `${id}-out`, from: id, to: join.id },
    );
  },
  wrapInSubProcess({ nodes, flows }, pick, add) {
    const step = pick(nodes.filter(({ type }) => type === 'step'));
    if (!step) return;
    const { id } = add('subProcess', step.id);
    step.scope = id;
    for (const node of nodes) if (node.host === step.id) node.host = id;
    for (const flow of flows)
      for (const end of ['from', 'to']) if (flow[end] === step.id) flow[end] = id;
  },
  addBoundary({ nodes }, pick, add) {
    const host = pick(nodes.filter(({ type }) => /step|subProcess/.test(type)));
    if (host) Object.assign(add('boundary', host.id), { host: host.id, interrupting: false });
  },
  changeKind({ nodes }, pick) {
    const node = pick(nodes.filter(({ type }) => /parallel|timer/.test(type)));
    if (node) node.type = node.type === 'timer' ? 'step' : 'inclusive';
  },
};

export const edits = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(99), fc.nat(99)),
  {
    minLength: 1,
    maxLength: 4,
  },
);

/** The elements of a diagram after some edits. It needn't be sound any more. */
export function edited(original, chosen) {
  const diagram = structuredClone({ nodes: original.nodes, flows: original.flows });
  chosen.forEach(([name, ...numbers], turn) => {
    const pick = (list) => list[numbers.shift() % list.length];
    const add = (type, besideId) => {
      const { scope } = diagram.nodes.find(({ id }) => id === besideId);
      diagram.nodes.push({ id: `new${turn}`, type, scope });
      return diagram.nodes.at(-1);
    };
    EDITS[name](diagram, pick, add);
  });
  return elementsOf(diagram.nodes, diagram.flows);
}
