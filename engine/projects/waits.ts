/** Timers and messages: the waits that no step's button ends. */
import { graphOf } from '../process/graph.js';
import { quoted, type Variables } from '../process/model.js';
import { nextDue } from '../process/state.js';
import { conflict, Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandRunning, drive, setVariables } from './drive.js';
import { Project } from './models.js';
import { type CommandContext, Workspace } from './workspace.js';

const RETRY_MS = 3_600_000;

export async function endWait(
  context: CommandContext,
  { elementId, variables }: { elementId: string; variables?: Variables | null },
) {
  const workspace = await Workspace.open(context);
  workspace.tree.demand('process.manage', context.projectId, 'project');
  const isWaiting = workspace.project.state.waits.some((wait) => wait.elementId === elementId);
  const event = isWaiting && graphOf(workspace.version.model).node(elementId);
  if (!event || !event.trigger)
    throw conflict('not_waiting', 'The process isn’t waiting for that.');
  demandRunning(workspace);
  setVariables(workspace, variables);
  await drive(workspace, { type: 'trigger', elementId });
  const reason = `${quoted(event)} was triggered by hand`;
  workspace.note(context.projectId, reason);
  await workspace.save(reason);
  return {};
}

/**
 * Fires the project's earliest timer if it is due. The timer's token moves in the transaction that
 * finds it, so it fires once however often this runs.
 */
export async function fireDueTimer(db: Db, projectId: string, now: Date): Promise<void> {
  await db.transaction(async (trx) => {
    if (
      !(await Project.query(trx)
        .select('id')
        .findById(projectId)
        .where('dueAt', '<=', now)
        .forUpdate())
    )
      return;
    const workspace = await Workspace.open({ trx, projectId, actor: null, now });
    const { project, version } = workspace;
    const due = nextDue(project.state);
    if (!due) return;
    const timer = `The timer ${quoted(graphOf(version.model).node(due.elementId))}`;
    try {
      await drive(workspace, { type: 'trigger', elementId: due.elementId });
      workspace.note(projectId, `${timer} fired`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // Nobody is there to read the refusal. A later press may bring the variable that it lacks.
      const dueAt = new Date(now.getTime() + RETRY_MS).toISOString();
      const waits = workspace.project.state.waits.map((wait) =>
        wait === due ? { ...wait, dueAt } : wait,
      );
      project.state = { ...project.state, waits };
      workspace.note(projectId, `${timer} will try again in an hour. ${error.message}`);
    }
    await workspace.save(`${timer} fired`);
  });
}

export interface Schedule {
  /** When the project's next timer is due, in milliseconds since 1970. */
  dueAt: number | null;
  /** Its process has ended, or it doesn't exist. */
  isOver: boolean;
}

export async function scheduleOf(db: Db, projectId: string): Promise<Schedule> {
  const row: { dueAt: string | null; status: string } | undefined = await db('projects')
    .join('tasks', 'tasks.id', 'projects.id')
    .first('dueAt', 'status')
    .where('projects.id', projectId);
  return {
    dueAt: row?.dueAt ? Date.parse(row.dueAt) : null,
    isOver: !row || row.status === 'done' || row.status === 'failed',
  };
}

export function projectsDueBy(db: Db, time: Date): Promise<string[]> {
  return db('projects').where('dueAt', '<=', time).orderBy('dueAt').pluck('id');
}
