import type { ProcessGraph } from '../process/graph.js';
import { pathOf } from '../process/names.js';
import type { Happening } from '../process/state.js';
import type { Process } from './models.js';
import type { Workspace } from './workspace.js';

export const ENTRY_TYPES = [
  'start',
  'step',
  'rewind',
  'event',
  'action',
  'incident',
  'steering',
  'end',
] as const;

export interface Entry {
  type: (typeof ENTRY_TYPES)[number];
  text: string;
  elementId?: string;
  pressId?: string;
}

/** Adds to a process's timeline. */
export function chronicle(
  { occasion, timeline }: Workspace,
  processId: string,
  entry: Entry,
): void {
  const { type, text, elementId = null, pressId = null } = entry;
  const personId = occasion.actor?.id ?? null;
  timeline.push({ processId, at: occasion.now, personId, type, text, elementId, pressId });
}

/** The same, for what belongs in the log of the process's task too. Gives the text. */
export function report(workspace: Workspace, processId: string, entry: Entry): string {
  chronicle(workspace, processId, entry);
  workspace.note(processId, entry.text);
  return entry.text;
}

const ENDINGS = {
  completed: 'was completed',
  rewound: 'was withdrawn',
  interrupted: 'was interrupted',
  cancelled: 'was cut off',
};

export function reportHappening(
  workspace: Workspace,
  { id: processId, locals }: Process,
  graph: ProcessGraph,
  happening: Happening & { pressId?: string },
): void {
  const { elementId, pressId } = happening;
  const node = graph.node(elementId);
  const name = `“${pathOf(graph, elementId, locals)}”`;
  const add = (type: Entry['type'], text: string, write: typeof chronicle = chronicle) =>
    write(workspace, processId, { type, text, elementId, pressId });
  const thrown = `${node.throws?.type}${node.throws?.name ? ` “${node.throws.name}”` : ''}`;
  switch (happening.type) {
    case 'opened':
      return add('step', `${name} began${happening.pass > 1 ? ` pass ${happening.pass}` : ''}`);
    case 'closed':
      return add('step', `${name} ${ENDINGS[happening.how]}`);
    case 'rewound':
      return add('rewind', `The process went back to ${name}`);
    case 'caught':
      return add('event', `${name} fired`);
    case 'sent':
      return add('event', `The ${thrown} was sent`);
    case 'failed':
      return add('event', `Nothing caught the ${thrown} from ${name}`, report);
    case 'timeless':
      return add(
        'event',
        `The timer ${name} has no time that is still to come, so it waits for its variables or a manager`,
        report,
      );
    case 'stranded':
      return add(
        'event',
        `A branch ended at ${name}, because the others can no longer arrive.`,
        report,
      );
  }
}
