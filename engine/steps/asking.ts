/** What a step asks of the person who presses. */
import { oncePer } from '../collections.js';
import { boundBy, fieldsOf } from '../forms/form.js';
import { type Outcome, variablesReadAfter } from '../process/buttons.js';
import type { ProcessModel, ProcessNode, Variables } from '../process/model.js';
import type { Standing } from './signing.js';

const suppliedIn = oncePer(
  (model: ProcessModel) => new Set(model.nodes.flatMap((node) => fieldsOf(node.form))),
);

/** What the next conditions read, unless the step's form has it or another form has supplied it. */
export function variablesAskedAt(model: ProcessModel, node: ProcessNode, known: Variables) {
  const own = boundBy(node.form);
  const values = new Map(Object.entries(known));
  return variablesReadAfter(model, node.id)
    .map((variable) => ({ ...variable, value: values.get(variable.name) ?? null }))
    .filter(({ name }) => !own.includes(name))
    .filter(({ name, value }) => value === null || !suppliedIn(model).has(name));
}

/** Whether a press turns the work down: it rewinds where another button goes on, or is a veto. */
export function declines(
  { rule, signers }: Pick<Standing, 'rule' | 'signers'>,
  outcomes: Outcome[],
  chosen: Outcome[],
): boolean {
  const isVeto =
    rule === 'all' && signers.length > 1 && chosen.every((each) => each !== outcomes[0]);
  const sendsBack = chosen.every((each) => each.rewinds) && outcomes.some((each) => !each.rewinds);
  return isVeto || sendsBack;
}
