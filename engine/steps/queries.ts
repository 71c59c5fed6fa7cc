import type { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import { WORKER_ROLE } from '../access/roles.js';
import { type Actor, canSomewhere } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { groupBy } from '../collections.js';
import { byExample } from '../filters/columns.js';
import { plainAnswers } from '../forms/answers.js';
import { valuesFor } from '../forms/form.js';
import { nameFinder } from '../people/queries.js';
import { outcomesOf } from '../process/buttons.js';
import { graphOf } from '../process/graph.js';
import { isExhausted } from '../process/model.js';
import type { ProcessState } from '../process/state.js';
import { variablesAt } from '../process/variables.js';
import type { Process } from '../projects/models.js';
import { runningModel } from '../projects/running-model.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { demandTask } from '../tasks/queries.js';
import { variablesAskedAt } from './asking.js';
import type { Signing } from './find-step.js';
import { type Pass, Press } from './models.js';
import type { StepsQuery, StepView } from './schemas.js';
import { deputiesOf, handOvers } from './signing.js';
import { IS_INVOLVED, MAY_DEPUTISE, STANDING } from './standing-in-sql.js';

type Derived = 'outcomes' | 'multiple' | 'needs' | 'signers' | 'variables' | 'form' | 'can';
type StepRow = Omit<StepView, Derived> &
  Signing &
  Pick<Process, 'versionId' | 'shape' | 'locals'> & {
    holdsRole: boolean;
    repeats: ProcessState['repeats'] | null;
  };

const HANDOVER = `(
  select json_build_object('person', people.name, 'step', t.name, 'label', label, 'comment', comment)
    from presses
    join passes earlier on earlier.id = presses.pass_id
    join tasks t on t.id = earlier.task_id
    left join people on people.id = presses.person_id
   where presses.id = passes.opened_by_press_id
) as handover`;

const DOCUMENTS = `exists (
  select from documents join tasks t on t.id = documents.task_id
   where t.process_id = tasks.process_id and (t.id = tasks.id or step_id is not null)
) as has_documents`;

function signersOf(step: Signing, named: Awaited<ReturnType<typeof nameFinder>>) {
  const awayUntil = (id: string) => step.away.find(({ personId }) => personId === id)?.until;
  const deputies = new Map(deputiesOf(step).map(({ signerId, deputyId }) => [signerId, deputyId]));
  const delegateOf = (id: string) => {
    const delegation = step.delegations.find(({ signerId }) => signerId === id);
    const person = delegation && named(delegation.delegateId);
    return person
      ? { ...person, comment: delegation.comment, awayUntil: awayUntil(person.id) }
      : undefined;
  };
  return step.signers
    .flatMap((id) => named(id) ?? [])
    .map(({ id, name }) => ({
      id,
      name,
      signed: step.signed.includes(id),
      awayUntil: awayUntil(id),
      delegate: delegateOf(id),
      deputy: named(deputies.get(id) ?? null) ?? undefined,
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** The open steps that the actor may complete, the oldest first. */
export async function listSteps(
  db: Db,
  actor: Actor,
  query: z.output<typeof StepsQuery> & { id?: string },
  now: Date,
) {
  const asking = { personId: actor.id, today: (await companyTime(db, now)).today };
  const reads = canInSql(db, actor, 'task.read');
  const open = db('passes')
    .join('tasks', 'tasks.id', 'passes.taskId')
    .join('processes', 'processes.id', 'tasks.processId')
    .join('tasks as top', 'top.id', 'processes.id')
    .join('tasks as root', 'root.id', 'passes.projectId')
    .join('projects', 'projects.id', 'passes.projectId')
    .joinRaw(STANDING, {
      ...asking,
      worker: WORKER_ROLE,
      manages: canInSql(db, actor, 'process.manage'),
    })
    .select('passes.id', 'passes.taskId', 'passes.projectId', 'number as pass', 'standing.*')
    .select(
      'tasks.elementId',
      'tasks.name',
      'tasks.description',
      'tasks.end',
      'passes.dueAt',
      'root.name as projectName',
      'projects.isApproval',
    )
    .select('versionId', 'shape', 'locals', 'variables as values', db.raw(HANDOVER))
    .select(db.raw(DOCUMENTS))
    .select(db.raw("state -> 'repeats' as repeats"), db.raw('? as can_read', [reads]))
    .where({ 'passes.closedAt': null, 'tasks.kind': 'step', 'top.status': 'active' })
    .whereIn('actsAs', [
      'signer',
      'delegate',
      'deputy',
      'claimant',
      ...(query.mine ? [] : ['delegator', 'manager']),
    ])
    .where((seen) => seen.where(reads).orWhereRaw(`(${MAY_DEPUTISE})`, asking))
    .where((seen) => seen.where(reads).orWhere('actsAs', 'deputy'));
  open.where(byExample(db, actor, 'steps', query));
  if (query.mine || !canSomewhere(actor, 'process.manage')) open.whereRaw(IS_INVOLVED, asking);
  if (query.id) open.where('passes.id', query.id);
  if (query.projectId) open.where('passes.projectId', query.projectId);
  const page = await fetchPage<StepRow>(open, { table: 'passes', column: 'sequence' }, query);

  const named = await nameFinder(
    db,
    page.items.flatMap((row) => [
      ...row.signers,
      ...row.delegations.map((d) => d.delegateId),
      ...row.away.map((each) => each.deputyId),
    ]),
  );
  const items: StepView[] = [];
  for (const row of page.items) {
    const model = await runningModel(db, row);
    const node = graphOf(model).node(row.elementId);
    const known = variablesAt(row.values, row.locals, node.id);
    const rule = node.task?.signers ?? 'all';
    items.push({
      ...row,
      outcomes: outcomesOf(model, node.id).filter(
        ({ id }) => !isExhausted(graphOf(model).findFlow(id), row.repeats?.[id]),
      ),
      multiple: node.choice?.multiple ?? false,
      needs: rule,
      can: handOvers({ ...row, personId: actor.id, rule, manages: row.canManage }),
      signers: signersOf(row, named),
      form: node.form ?? null,
      values: valuesFor(node.form, known),
      variables: variablesAskedAt(model, node, known),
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
    answers: press.answers ?? plainAnswers(press.variables),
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
