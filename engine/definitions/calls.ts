import { expand } from '../process/expand.js';
import { type ProcessModel, quoted } from '../process/model.js';
import { resolveCalls } from '../projects/running-model.js';
import { Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { Findings } from './findings.js';

/** Checks what a file's processes call, as it stands now. Each start checks it again. */
export async function checkCalls(db: Db, models: ProcessModel[]): Promise<Findings> {
  const findings = new Findings();
  for (const model of models) {
    const { blueprint } = await resolveCalls(db, model, models);
    for (const node of model.nodes) {
      if (!node.calls || blueprint.called.has(node.calls.key)) continue;
      const message = `${quoted(node)} calls “${node.calls.key}”. Until a definition has that key, it is a step for a person.`;
      findings.warning(node.id, 'unknown_call', message);
    }
    try {
      expand(blueprint, () => 1);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const call = model.nodes.find(({ id }) => id === error.data.extra?.elementId);
      findings.problem(call?.id ?? model.key, error.data.code, error.message);
    }
  }
  return findings;
}
