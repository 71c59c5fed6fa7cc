export type StepStatus = 'waiting' | 'active' | 'done' | 'skipped' | 'failed';

/** How a pass ended. */
export type PassEnd = 'completed' | 'rewound' | 'interrupted' | 'cancelled';

/** What the process remembers of an element that is a task. */
export interface Mark {
  id: string;
  status: StepStatus;
  pass: number;
  /** Its fate since it was last rewound, if it has met one. */
  settled: 'done' | 'failed' | 'skipped' | null;
  everDone: boolean;
}

/** A token at rest, or an event that listens while its activity or its scope runs. */
export interface Wait {
  elementId: string;
  /** New each time a token arrives. */
  id: string;
  /** The engine's name for that token. Placing the tokens afresh changes it. */
  token: string;
  dueAt: string | null;
  /** A timer's value, once its expression has been worked out. */
  timer?: string;
  /** How often it has fired. A condition's goes back to 0 when it ceases to hold. */
  fired?: number;
  correlationKey?: string;
}

/** All that is stored of a process instance between commands, apart from its variables. */
export interface ProcessState {
  format: 1;
  /** bpmn-engine's own state; null once the process has ended. */
  engine: object | null;
  marks: Mark[];
  waits: Wait[];
  /** Timers that have fired for the last time, while their activity runs on. */
  spent?: Wait[];
  /** By flow id: how often an activity with a loop marker has been repeated. */
  repeats?: Record<string, number>;
  /** By the id of a multi-instance activity: how its present pass stands. */
  tallies?: Record<string, { total: number; completed: number }>;
  /** Set by an action, in place of the share of finished steps. */
  progress?: number;
}

export const NOT_STARTED: ProcessState = { format: 1, engine: null, marks: [], waits: [] };

export type Happening =
  | { type: 'opened'; elementId: string; pass: number }
  | { type: 'closed'; elementId: string; pass: number; how: PassEnd }
  | { type: 'rewound' | 'stranded' | 'timeless'; elementId: string }
  /** An event has fired because of something in the process itself. */
  | { type: 'caught'; elementId: string }
  /** A message or a signal, for other projects. */
  | { type: 'sent'; elementId: string; correlationKey?: string }
  /** Nothing caught the error that this element threw. */
  | { type: 'failed'; elementId: string };

export function nextDue(state: ProcessState): (Wait & { dueAt: string }) | undefined {
  return state.waits
    .filter((wait): wait is Wait & { dueAt: string } => wait.dueAt !== null)
    .sort((a, b) => Date.parse(a.dueAt) - Date.parse(b.dueAt))[0];
}
