import { conclude } from '../projects/conclude.js';
import { demandRunning, drive, graphIn, setVariables } from '../projects/drive.js';
import { report } from '../projects/timeline.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, missing } from '../refusal.js';
import { addressOf, type Envelope, hearersIn } from './addresses.js';

type Delivery = { processId: string; notice: Envelope };

export const notWaiting = (who: string, { type, name }: Envelope) =>
  conflict('not_waiting', `${who} waiting for the ${type} “${name}”.`);

async function receive(workspace: Workspace, { processId, notice }: Delivery, hops: number) {
  const process = workspace.processes.get(processId);
  if (!process) throw missing('process');
  demandRunning(workspace, process);
  const hearers = hearersIn(process, await graphIn(workspace, process)).filter(({ addresses }) =>
    addresses.includes(addressOf(notice)),
  );
  const elementIds = hearers.map((hearer) => hearer.elementId);
  const [elementId] = elementIds;
  if (!elementId) throw notWaiting('The process isn’t', notice);
  if (new Set(hearers.map(({ addresses }) => addresses.join())).size > 1) {
    const detail = `The process waits for “${notice.name}” under several keys. Give a correlation key.`;
    throw conflict('ambiguous_message', detail);
  }

  const isSignal = notice.type === 'signal';
  setVariables(process, notice.variables, isSignal ? '' : elementId);
  const text = `The ${notice.type} “${notice.name}” arrived`;
  report(workspace, processId, { type: 'event', text, elementId });
  process.hops = hops;
  await drive(
    workspace,
    process,
    isSignal ? { type: 'triggerAll', elementIds } : { type: 'trigger', elementId },
  );
  await conclude(workspace, text);
  return { id: workspace.occasion.projectId };
}

export async function receiveMessage(context: CommandContext, input: Delivery) {
  const workspace = await Workspace.open(context);
  workspace.tree.demand('process.manage', input.processId, 'process');
  return receive(workspace, input, 0);
}

/** It needs no permission: no route sends it, and its receivers were checked when they were found. */
export async function takeNotice(context: CommandContext, input: Delivery & { hops: number }) {
  return receive(await Workspace.open({ ...context, isUnattended: true }), input, input.hops);
}
