import type { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { groupBy } from '../collections.js';
import { nameFinder } from '../people/queries.js';
import { outcomesOf, variablesReadAfter } from '../process/buttons.js';
import { graphOf } from '../process/graph.js';
import type { Variables } from '../process/model.js';
import { type Locals, variablesAt } from '../process/variables.js';
import type { Process } from '../projects/models.js';
import { runningModel } from '../projects/running-model.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { demandTask } from '../tasks/queries.js';
import { SIGNERS_IN_SQL } from './find-step.js';
import { type Pass, Press } from './models.js';
import type { StepsQuery, StepView } from './schemas.js';

type StepRow = Omit<StepView, 'outcomes' | 'multiple' | 'needs' | 'signers' | 'variables'> & {
  versionId: string;
  shape: Process['shape'];
  locals: Locals;
  values: Variables;
  signers: string[];
  signed: string[];
};

/** `entitlement` of signing.ts in SQL: the capacity in which the person may press, or null. */
const STANDING = `cross join lateral (
  select signers, signed, can_manage, case
    when :personId = any(signed) then null
    when :personId = any(signers) then 'signer'
    when cardinality(signers) = 0 and exists (
      select from assignments a join roles r on r.id = a.role_id
       where a.task_id in (tasks.project_id, tasks.process_id) and a.resource_id = :personId
         and a.is_enabled and lower(r.name) = lower(tasks.role)
    ) then 'claimant'
    when can_manage then 'manager'
  end as acts_as
  from (select ${SIGNERS_IN_SQL}, :manages as can_manage  ) facts
) standing`;

const HANDOVER = `(
  select json_build_object('person', people.name, 'step', t.name, 'label', label, 'comment', comment)
    from presses
    join passes earlier on earlier.id = presses.pass_id
    join tasks t on t.id = earlier.task_id
    left join people on people.id = presses.person_id
   where presses.id = passes.opened_by_press_id
) as handover`;

/** The open steps that the actor may complete, the oldest first. */
export async function listSteps(db: Db, actor: Actor, query: z.output<typeof StepsQuery>) {
  const open = db('passes')
    .join('tasks', 'tasks.id', 'passes.taskId')
    .join('processes', 'processes.id', 'tasks.processId')
    .join('tasks as top', 'top.id', 'processes.id')
    .join('tasks as root', 'root.id', 'passes.projectId')
    .joinRaw(STANDING, { personId: actor.id, manages: canInSql(db, actor, 'process.manage') })
    .select('passes.id', 'passes.taskId', 'passes.projectId', 'number as pass', 'standing.*')
    .select(
      'tasks.elementId',
      'tasks.name',
      'tasks.description',
      'tasks.end',
      'root.name as projectName',
    )
    .select('versionId', 'shape', 'locals', 'variables as values', db.raw(HANDOVER))
    .where({ 'passes.closedAt': null, 'tasks.kind': 'step', 'top.status': 'active' })
    .whereIn('actsAs', ['signer', 'claimant', ...(query.mine ? [] : ['manager'])])
    .where(canInSql(db, actor, 'task.read'));
  if (query.projectId) open.where('passes.projectId', query.projectId);
  const page = await fetchPage<StepRow>(open, { table: 'passes', column: 'sequence' }, query);

  const named = await nameFinder(
    db,
    page.items.flatMap((row) => row.signers),
  );
  const items: StepView[] = [];
  for (const row of page.items) {
    const model = await runningModel(db, row);
    const node = graphOf(model).node(row.elementId);
    const values = new Map(Object.entries(variablesAt(row.values, row.locals, node.id)));
    items.push({
      ...row,
      outcomes: outcomesOf(model, node.id),
      multiple: node.choice?.multiple ?? false,
      needs: node.task?.signers ?? 'all',
      signers: row.signers
        .flatMap((id) => named(id) ?? [])
        .map((person) => ({ ...person, signed: row.signed.includes(person.id) }))
        .sort((a, b) => a.name.localeCompare(b.name)),
      variables: variablesReadAfter(model, node.id).map((each) => ({
        ...each,
        value: values.get(each.name) ?? null,
      })),
    });
  }
  return { ...page, items };
}

/** A task's passes, the first one first, each with its presses. */
export async function listPasses(db: Db, actor: Actor, taskId: string, query: PageQuery) {
  await demandTask(db, actor, taskId);
  const page = await fetchPage<Pass>(
    db('passes').where({ taskId }),
    { table: 'passes', column: 'number' },
    query,
  );
  const presses = await Press.query(db)
    .whereIn(
      'passId',
      page.items.map((pass) => pass.id),
    )
    .orderBy('sequence');
  const named = await nameFinder(
    db,
    presses.flatMap((press) => [press.personId, ...press.forPeople]),
  );
  const describe = (press: Press) => ({
    ...press,
    person: named(press.personId),
    onBehalfOf: press.forPeople.flatMap((id) => (id === press.personId ? [] : (named(id) ?? []))),
  });
  const byPass = groupBy(presses, (press) => press.passId);
  const items = page.items.map((pass) => ({
    ...pass,
    presses: byPass.get(pass.id)?.map(describe) ?? [],
  }));
  return { ...page, items };
}
