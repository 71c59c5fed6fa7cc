import { byId, groupBy, known } from '../../collections.js';
import { type Flow, type ProcessNode, quoted } from '../../process/model.js';
import type { Findings } from '../findings.js';

const isGateway = (node: ProcessNode) => node.kind === 'exclusive' || node.kind === 'inclusive';

/** One person's one press completes it, so that press can choose the way on. */
export const isPlainStep = ({ kind, calls, multi, trigger }: ProcessNode) =>
  kind === 'step' && !calls && !multi && !trigger;

export const canChoose = (node: ProcessNode) =>
  node.kind === 'parallel' || node.kind === 'race' || isGateway(node) || isPlainStep(node);

function dropConditions(flows: Flow[]): void {
  for (const flow of flows) Object.assign(flow, { condition: null, reads: [], isDefault: false });
}

/** Whether conditions alone pick the way on from `node`. */
function decidesItself(node: ProcessNode, flows: Flow[], findings: Findings): boolean {
  if (!isGateway(node) || flows.length < 2) return true;
  if (!flows.some((flow) => flow.condition)) return false;
  const bare = flows.filter((flow) => !flow.condition);
  if (node.kind === 'inclusive') return true;
  if (bare.length > 1) {
    const message = `Several flows from ${quoted(node)} have no condition, so a person chooses.`;
    findings.warning(node.id, 'partial_conditions', message);
    return false;
  }
  // The one flow without a condition means "otherwise", wherever it stands in the file.
  for (const flow of bare) flow.isDefault = true;
  return true;
}

/**
 * Settles who picks the way on from each node: its conditions, or a person. A person's choice
 * goes to the step directly before an exclusive gateway, or else to the gateway itself.
 */
export function settleChoices(
  nodes: ProcessNode[],
  flows: Flow[],
  unreadable: Set<Flow>,
  findings: Findings,
): void {
  const nodeById = byId(nodes);
  const from = groupBy(flows, (flow) => flow.source);
  const to = groupBy(flows, (flow) => flow.target);
  const stepBefore = (gateway: ProcessNode) => {
    const [only, ...others] = to.get(gateway.id) ?? [];
    if (!only || others.length || only.condition || unreadable.has(only)) return undefined;
    const source = known(nodeById, only.source);
    return isPlainStep(source) && from.get(source.id)?.length === 1 ? source : undefined;
  };
  const choosers = new Map(
    nodes.map((node) => [node, node.kind === 'exclusive' && stepBefore(node)]),
  );

  for (const node of nodes) {
    const outgoing = from.get(node.id) ?? [];
    const isUnreadable = outgoing.some((flow) => unreadable.has(flow));
    if (node.kind === 'parallel' || node.kind === 'race') {
      if (isUnreadable || outgoing.some((flow) => flow.condition)) {
        const message = `${quoted(node)} is ${node.kind === 'race' ? 'an event-based' : 'a parallel'} gateway: it ignores its flows’ conditions.`;
        findings.warning(node.id, 'ignored_conditions', message);
      }
      dropConditions(outgoing);
    } else if (isUnreadable || !decidesItself(node, outgoing, findings)) {
      // A step's flows without a condition are always taken, so they are not on offer.
      const offersAll = isGateway(node) && !node.id.endsWith('~choice');
      const offered = outgoing.filter(
        (flow) => offersAll || flow.condition || flow.isDefault || unreadable.has(flow),
      );
      const multiple = node.kind !== 'exclusive' && offered.length > 1;
      (choosers.get(node) || node).choice = { flows: offered.map((flow) => flow.id), multiple };
      dropConditions(offered);
    }
  }
}
