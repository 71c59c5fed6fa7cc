/** Timers and messages: the waits that no step's button ends. */
import { named } from '../process/names.js';
import { conflict, missing, Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandRunning, drive, graphIn, setVariables } from './drive.js';
import { conclude } from './conclude.js';
import type { Intervention } from './schemas.js';
import { report } from './timeline.js';
import { type CommandContext, Workspace } from './workspace.js';

const RETRY_MS = 3_600_000;

export async function endWait(
  context: CommandContext,
  input: Intervention & { processId: string; elementId: string },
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
  setVariables(process, input.variables, elementId);
  const text = `${named(event)} was triggered by hand${input.reason ? `: ${input.reason}` : ''}`;
  report(workspace, processId, { type: 'steering', text, elementId });
  process.hops = 0;
  await drive(workspace, process, { type: 'trigger', elementId });
  await conclude(workspace, text);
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
    const timer = named((await graphIn(workspace, process)).node(due.elementId));
    try {
      const { elementId } = due;
      report(workspace, process.id, { type: 'event', text: `${timer} fired`, elementId });
      process.hops = 0;
      await drive(workspace, process, { type: 'trigger', elementId });
      await conclude(workspace, `${timer} fired`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // Nobody is there to read the refusal. A later press may bring the variable that it lacks.
      const afresh = await open();
      const { state } = afresh.process(process.id);
      const dueAt = new Date(now.getTime() + RETRY_MS).toISOString();
      const waits = state.waits.map((wait) => (wait.id === due.id ? { ...wait, dueAt } : wait));
      afresh.process(process.id).state = { ...state, waits };
      const text = `${timer} will try again in an hour. ${error.message}`;
      report(afresh, process.id, { type: 'event', text, elementId: due.elementId });
      await afresh.save();
    }
  });
}
