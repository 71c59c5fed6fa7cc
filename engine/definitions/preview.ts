import { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { variablesSetBy } from '../actions/read.js';
import { companyTime } from '../calendar/company.js';
import { slackOf } from '../planning/slack.js';
import type { ProcessModel } from '../process/model.js';
import { outlineOf } from '../projects/outline.js';
import { Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { DependencyView, TaskView, TreeTask } from '../tasks/views.js';
import { checkDefinition } from './publish.js';
import { Checked } from './schemas.js';

const PlanPreview = z
  .object({
    key: z.string(),
    name: z.string(),
    items: z.array(TaskView.extend({ slack: TreeTask.shape.slack, role: z.string().nullable() })),
    dependencies: z.array(DependencyView),
    obstacle: z.string().nullable().describe('Why it has no tasks: what would refuse its start'),
  })
  .meta({ id: 'PlanPreview' });

export const Preview = Checked.omit({ xml: true })
  .extend({
    variables: z
      .array(z.string())
      .describe('The names that its expressions read or its actions set'),
    plans: z.array(PlanPreview).describe('One for each process; none if there are problems'),
  })
  .meta({ id: 'Preview' });

async function planOf(db: Db, model: ProcessModel, all: ProcessModel[], now: Date) {
  const { key, name } = model;
  try {
    const siblings = all.filter((other) => other !== model);
    const { plan } = await outlineOf(db, model, { now, siblings });
    const slack = slackOf(plan, (await companyTime(db, now)).calendar);
    const items = plan.tasks.map((task) => ({ ...task, slack: slack.get(task.id) ?? null }));
    const dependencies = plan.links.map((link) => ({ ...link, fromProcess: true }));
    return { key, name, items, dependencies, obstacle: null };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { key, name, items: [], dependencies: [], obstacle: error.message };
  }
}

/** All that the modeller shows beside a diagram as it is drawn. */
export async function previewDefinition(db: Db, actor: Actor, file: Buffer, now: Date) {
  const checked = await checkDefinition(db, actor, file);
  const models = checked.problems.length ? [] : checked.models;
  const plans = [];
  for (const model of models) plans.push(await planOf(db, model, models, now));
  const variables = models.flatMap((model) => [
    ...model.variables.map(({ name }) => name),
    ...model.nodes.flatMap(({ action }) => (action ? variablesSetBy(action) : [])),
  ]);
  return { ...checked, variables: [...new Set(variables)], plans };
}
