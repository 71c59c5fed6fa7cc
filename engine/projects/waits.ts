/** Timers and messages: the waits that no step's button ends. */
import { quoted, type Variables } from '../process/model.js';
import { conflict, missing, Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandRunning, drive, graphIn, setVariables } from './drive.js';
import { conclude } from './conclude.js';
import { type CommandContext, Workspace } from './workspace.js';

const RETRY_MS = 3_600_000;

export async function endWait(
  context: CommandContext,
  input: { processId: string; elementId: string; variables?: Variables | null },
) {
  const { processId, elementId } = input;
  const workspace = await Workspace.open(context);
  workspace.tree.demand('process.manage', processId, 'process');
  const process = workspace.processes.get(processId);
  if (!process) throw missing('process');
  const isWaiting = process.state.waits.some((wait) => wait.elementId === elementId);
  const event = isWaiting && (await graphIn(workspace, process)).node(elementId);
  if (!event || !event.trigger) {
    throw conflict('not_waiting', 'The process isn’t waiting for that.');
  }
  demandRunning(workspace, process);
  setVariables(process, input.variables);
  await drive(workspace, process, { type: 'trigger', elementId });
  const reason = `${quoted(event)} was triggered by hand`;
  workspace.note(processId, reason);
  await conclude(workspace, reason);
  return {};
}

/**
 * Fires the project's earliest timer if it is due. The timer's token moves in the transaction that
 * finds it, so it fires once however often this runs.
 */
export async function fireDueTimer(db: Db, projectId: string, now: Date): Promise<void> {
  await db.transaction(async (trx) => {
    const isDue = trx('projects').first('id').where({ id: projectId }).where('dueAt', '<=', now);
    if (!(await isDue.forNoKeyUpdate())) return;
    const open = () => Workspace.open({ trx, projectId, actor: null, now });
    const workspace = await open();
    if (!workspace.nextTimer) return;
    const { process, due } = workspace.nextTimer;
    const timer = `The timer ${quoted((await graphIn(workspace, process)).node(due.elementId))}`;
    try {
      await drive(workspace, process, { type: 'trigger', elementId: due.elementId });
      workspace.note(process.id, `${timer} fired`);
      await conclude(workspace, `${timer} fired`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // Nobody is there to read the refusal. A later press may bring the variable that it lacks.
      const afresh = await open();
      const { state } = afresh.process(process.id);
      const dueAt = new Date(now.getTime() + RETRY_MS).toISOString();
      const waits = state.waits.map((wait) =>
        wait.token === due.token ? { ...wait, dueAt } : wait,
      );
      afresh.process(process.id).state = { ...state, waits };
      afresh.note(process.id, `${timer} will try again in an hour. ${error.message}`);
      await afresh.save();
    }
  });
}

export interface Schedule {
  /** When the project's next timer is due, in milliseconds since 1970. */
  dueAt: number | null;
  /** It is closed or deleted, or never existed. */
  isOver: boolean;
}

export async function scheduleOf(db: Db, projectId: string): Promise<Schedule> {
  const row: { dueAt: string | null; status: string } | undefined = await db('projects')
    .join('tasks', 'tasks.id', 'projects.id')
    .first('dueAt', 'status')
    .where({ 'projects.id': projectId, deletionId: null });
  return {
    dueAt: row?.dueAt ? Date.parse(row.dueAt) : null,
    isOver: !row || (!row.dueAt && (row.status === 'done' || row.status === 'failed')),
  };
}

export function projectsDueBy(db: Db, time: Date): Promise<string[]> {
  return db('projects').where('dueAt', '<=', time).orderBy('dueAt').pluck('id');
}
