/**
 * Compares the tables with what clients were told and the mail server got. It uses none of
 * Espalier's code. Each function gives the faults that it finds, as sentences.
 */
import { createHash } from 'node:crypto';
import { RECIPIENT } from './load.js';

const STEPS = ['Draft', 'Review', 'Side', 'Chase', 'Close'];
const WAITS = [...STEPS, 'Count', 'Tell', 'Rest'];

const rowsOf = async (db, sql) => (await db.query(sql)).rows;
const listed = (names) => [...names].sort().join(' ') || 'nothing';
const differs = (what, found, wanted) =>
  found === wanted ? [] : [`${what}: ${found}, and not ${wanted}`];

/** The activities that run in bpmn-engine's own saved state, which knows them by a hash. */
function tokensIn(engine) {
  const running = [];
  JSON.stringify(engine, (_, part) => (part?.status && running.push(part.id), part));
  const hashed = (id) => `node${createHash('sha256').update(id).digest('hex').slice(0, 16)}`;
  return WAITS.filter((id) => running.includes(hashed(id)));
}

const processesIn = (db) =>
  rowsOf(
    db,
    `select p.id, root.name, p.state, p.variables, projects.due_at,
            array(select element_id from tasks
                   where project_id = p.id and kind = 'step' and status = 'active') as active,
            array(select element_id from passes join tasks on tasks.id = task_id
                   where passes.project_id = p.id and kind = 'step' and passes.closed_at is null) as open,
            array(select element_id || '/' || pass from tasks
                   where project_id = p.id and kind = 'step') as passes,
            array(select element_id from timeline
                   where process_id = p.id and type in ('event', 'action', 'incident')) as events,
            (select count(*)::int from jobs where process_id = p.id) as jobs
       from processes p join projects using (id) join tasks root using (id)
      where root.name like 'start-%'`,
  );

/** Holds at every moment. */
export async function treeFaults(db) {
  return (await processesIn(db)).flatMap(({ name, state, active, open, jobs, due_at: dueAt }) => {
    const tokens = tokensIn(state.engine);
    const steps = listed(tokens.filter((id) => STEPS.includes(id)));
    const actions = tokens.filter((id) => id === 'Count' || id === 'Tell');
    const [nextTimer] = state.waits.flatMap((wait) => wait.dueAt ?? []).sort();
    return [
      ...differs(`${name}, active tasks`, listed(active), steps),
      ...differs(`${name}, open passes`, listed(open), steps),
      ...differs(`${name}, jobs`, jobs, actions.length),
      ...differs(`${name}, due time`, dueAt ? new Date(dueAt).toISOString() : undefined, nextTimer),
    ];
  });
}

/** What was acknowledged is there once. What was refused, or said to change nothing, isn't. */
export async function commandFaults(db, commands) {
  const effects = await rowsOf(
    db,
    `select name as mark from tasks union all select comment from presses
     union all select task_id::text from assignments`,
  );
  const counts = new Map();
  for (const { mark } of effects) counts.set(mark, (counts.get(mark) ?? 0) + 1);
  return commands.flatMap(({ mark, taskId, fate }) =>
    differs(`${mark} (${fate}), effects`, counts.get(taskId ?? mark) ?? 0, fate === 'done' ? 1 : 0),
  );
}

const done = (commands, kind) =>
  commands.filter((each) => each.kind === kind && each.fate === 'done');

/** For each project, how often its loop was gone through, by the presses that were acknowledged. */
function roundsOf(commands) {
  const presses = done(commands, 'press');
  return done(commands, 'start').map(({ mark, body: { id } }) => {
    const own = presses.filter(({ projectId }) => projectId === id);
    return { id, mark, own, rounds: own.filter(({ elementId }) => elementId === 'Draft').length };
  });
}

/** Holds at the end: each round had one press on each step, ran each action and fired its timer. */
export async function courseFaults(db, commands) {
  const processes = await processesIn(db);
  return roundsOf(commands).flatMap(({ id, mark, own, rounds }) => {
    const process = processes.find((each) => each.id === id);
    if (!process) return `${mark} has no process`;
    const each = (name) => Array.from({ length: rounds }, (_, n) => name(n + 1));
    const pressed = [...each((n) => `Draft/${n}`), ...each((n) => `Review/${n}`)];
    const once = ['Side/1', 'Chase/1'];
    return [
      ...differs(
        `${mark}, acknowledged presses`,
        listed(own.map(({ elementId, pass }) => `${elementId}/${pass}`)),
        listed([...pressed, ...once]),
      ),
      ...differs(
        `${mark}, passes`,
        listed(process.passes),
        listed([`Draft/${rounds}`, `Review/${rounds}`, 'Close/1', ...once]),
      ),
      ...differs(
        `${mark}, timers and actions`,
        listed(process.events),
        listed(['Late', ...each(() => ['Count', 'Tell', 'Rest']).flat()]),
      ),
      ...differs(`${mark}, counted rounds`, process.variables.round, rounds),
    ];
  });
}

/** Each action's mail and each assignment's has arrived, and any further copy has the same id. */
export function mailFaults(mails, commands) {
  const wanted = new Set([
    ...roundsOf(commands).flatMap(({ mark, rounds }) =>
      Array.from({ length: rounds }, (_, n) => `${mark} round ${n + 1}`),
    ),
    ...done(commands, 'assignment').map(({ taskName }) => taskName),
  ]);
  const ids = new Map([...wanted].map((name) => [name, new Set()]));
  for (const { subject, recipients, messageId } of mails) {
    const name = recipients.includes(RECIPIENT) ? subject : /task-\d+/.exec(subject)?.[0];
    ids.set(name ?? subject, (ids.get(name) ?? new Set()).add(messageId));
  }
  return [...ids].flatMap(([name, { size }]) =>
    differs(`${name}, mails`, size, wanted.has(name) ? 1 : 0),
  );
}
