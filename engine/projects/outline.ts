import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { type Day, laterDay } from '../calendar/days.js';
import { readableVersion } from '../definitions/queries.js';
import { PLAIN_PROJECT } from '../definitions/versions.js';
import { fieldsOf } from '../forms/form.js';
import { isSetAmong, variablesReadAfter } from '../process/buttons.js';
import { expand, fixedCounts } from '../process/expand.js';
import { graphOf } from '../process/graph.js';
import { isStep, type ProcessModel, type Variable } from '../process/model.js';
import type { Db } from '../store/connection.js';
import { launchPlan } from './launch-plan.js';
import { newTask } from './new-task.js';
import { resolveCalls } from './running-model.js';

/** The tree that starting a model would make. `siblings` are the others of an unpublished file. */
export async function outlineOf(
  db: Db,
  own: ProcessModel,
  { from, now, siblings = [] }: { from?: Day; now: Date; siblings?: ProcessModel[] },
) {
  const { blueprint } = await resolveCalls(db, own, siblings);
  const counts = new Map(Object.entries(fixedCounts(blueprint)));
  // One item stands for those that are still unknown.
  const model = expand(blueprint, ({ id }) => counts.get(id) ?? 1);
  const { calendar, today } = await companyTime(db, now);
  const start = calendar.onOrAfter(from ?? today);
  const root = newTask({ projectId: '', name: model.name, start });
  const plan = launchPlan(model, root, { calendar, earliest: laterDay(start, today) });
  const tasks = (model.key === PLAIN_PROJECT ? [] : plan.tasks.slice(1)).map((task) => {
    const node = graphOf(model).node(task.elementId ?? '');
    return {
      ...task,
      elementId: node.id,
      depth: plan.lineage(task.id).length - 2,
      isStep: isStep(node),
      role: node.task?.role ?? null,
      signers: node.task?.signers ?? 'all',
      defaultAssignees: node.task?.assignees ?? [],
    };
  });
  const { key, name } = model;
  const form =
    graphOf(model)
      .usualStarts()
      .find((node) => node.form)?.form ?? null;
  const supplied = new Set(
    model.nodes.flatMap((node) => [...fieldsOf(node.form), ...(node.sets ?? [])]),
  );
  // A yes or no that a step asks for is that person's decision, and not the starter's.
  const asked = model.nodes.filter(isStep).flatMap(({ id }) => variablesReadAfter(model, id));
  const atStart = graphOf(model)
    .usualStarts()
    .flatMap(({ id }) => variablesReadAfter(model, id));
  const isDecision = (each: Variable) =>
    each.type === 'boolean' && asked.includes(each) && !atStart.includes(each);
  const variables = model.variables.filter(
    (each) => !isSetAmong(supplied, each.name) && !isDecision(each),
  );
  return { key, name, form, variables, start, end: plan.task(root.id).end, tasks, plan };
}

export async function readOutline(
  db: Db,
  actor: Actor,
  key: string,
  from: Day | undefined,
  now: Date,
) {
  const { version, model } = await readableVersion(db, actor, key);
  return { version, ...(await outlineOf(db, model, { from, now })) };
}
