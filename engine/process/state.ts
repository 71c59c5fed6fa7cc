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

/** A token at an open step, in a running sub-process, or at an event. */
export interface Wait {
  elementId: string;
  /** New each time a token arrives. */
  token: string;
  dueAt: string | null;
}

/** All that is stored of a process instance between commands, apart from its variables. */
export interface ProcessState {
  format: 1;
  /** bpmn-engine's own state; null once the process has ended. */
  engine: object | null;
  marks: Mark[];
  waits: Wait[];
}

export type Happening =
  | { type: 'opened'; elementId: string; pass: number }
  | { type: 'closed'; elementId: string; pass: number; how: PassEnd }
  | { type: 'rewound'; elementId: string }
  | { type: 'stranded'; elementId: string };

export function nextDue(state: ProcessState): (Wait & { dueAt: string }) | undefined {
  return state.waits
    .filter((wait): wait is Wait & { dueAt: string } => wait.dueAt !== null)
    .sort((a, b) => Date.parse(a.dueAt) - Date.parse(b.dueAt))[0];
}
