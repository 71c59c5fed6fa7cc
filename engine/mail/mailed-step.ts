import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { conflict, missing } from '../refusal.js';
import { listSteps } from '../steps/queries.js';
import type { Db } from '../store/connection.js';

interface Past {
  name: string;
  endedAs: string | null;
  isRunning: boolean;
  hasPressed: boolean;
  presser: string | null;
}

function whyNot({ name, endedAs, isRunning, hasPressed, presser }: Past) {
  const by = hasPressed ? 'you' : presser;
  const how = endedAs === 'completed' && by ? `completed by ${by}` : endedAs;
  if (endedAs) return conflict('step_not_open', `“${name}” is no longer open: it was ${how}.`);
  if (!isRunning) return conflict('step_on_hold', `“${name}” is on hold, with its process.`);
  return conflict(
    'step_not_yours',
    hasPressed
      ? `You have signed “${name}” already. It waits for others.`
      : `“${name}” isn’t waiting for you. Somebody else has it.`,
  );
}

/** The step to which a mail leads, or a refusal that says why the actor can't press it. */
export async function readStep(db: Db, actor: Actor, id: string, now: Date) {
  const [step] = (await listSteps(db, actor, { id, limit: 1 }, now)).items;
  if (step) return step;
  const presses = () => db('presses').where({ passId: id });
  const own = presses().where({ personId: actor.id }).select('id');
  const presser = presses().join('people', 'people.id', 'personId').select('name');
  const past: Past | undefined = await db('passes')
    .join('tasks', 'tasks.id', 'passes.taskId')
    .join('tasks as top', 'top.id', 'tasks.processId')
    .first('tasks.name', 'endedAs', db.raw("top.status = 'active' as is_running"))
    .select(db.raw('exists (?) as has_pressed', [own]))
    .select(presser.orderBy('presses.sequence', 'desc').limit(1).as('presser'))
    .where({ 'passes.id': id, 'tasks.kind': 'step', 'tasks.deletionId': null })
    .where((seen) => seen.where(canInSql(db, actor, 'task.read')).orWhereExists(own));
  throw past ? whyNot(past) : missing('step');
}
