import type { Form } from '../forms/form.js';

/**
 * What Espalier reads from one BPMN process. It is stored with the version, so a later change to
 * the reader can't change a running project.
 */
export interface ProcessModel {
  format: 1;
  key: string;
  name: string;
  description: string;
  /** In document order, as are the flows. */
  nodes: ProcessNode[];
  flows: Flow[];
  variables: Variable[];
}

export type NodeKind =
  | 'start'
  | 'end'
  | 'terminate'
  /** An intermediate event that marks a place, and perhaps throws something. */
  | 'marker'
  /** An intermediate event that waits for its trigger. */
  | 'catch'
  | 'boundary'
  | 'step'
  | 'action'
  | 'subProcess'
  | 'exclusive'
  | 'parallel'
  | 'inclusive'
  /** An event-based gateway. */
  | 'race'
  /** Where a multi-instance activity finds its items, and where each of them ends. See expand.ts. */
  | 'itemsStart'
  | 'itemEnd';

/** An expression in FEEL. */
export type Feel = string;

export interface ProcessNode {
  id: string;
  kind: NodeKind;
  name: string;
  /** The sub-process that holds it; null in the process itself. */
  scope: string | null;
  /** Whether a token starts here when its scope starts. */
  isEntry: boolean;
  /** Present on all that becomes a task: steps, sub-processes and decision gateways. */
  task?: TaskTemplate;
  /** The flows among which the person who completes this node chooses. */
  choice?: { flows: string[]; multiple: boolean };
  /** Of a step, or a start event. */
  form?: Form;
  action?: Action;
  trigger?: Trigger;
  throws?: Notice;
  attachedTo?: string;
  /** Of a boundary event, or the start of an event sub-process. */
  interrupting?: boolean;
  /** It is an event sub-process. */
  isHandler?: boolean;
  /** A call activity: a step, until the process that it calls is put in its place. */
  calls?: { key: string; inputs: Record<string, Feel>; outputs: Record<string, Feel> };
  multi?: MultiInstance;
  /** The variables that it needs when a token arrives, and those that it sets. */
  reads?: string[];
  sets?: string[];
}

export interface TaskTemplate {
  description: string;
  /** Working days. */
  duration: number;
  estimateMinutes: number | null;
  role: string | null;
  signers: Signers;
  /** Logins, `starter` or `starter-manager`. */
  assignees: string[];
  /** Gives people, or a role, each time the step opens. */
  assigneesFrom?: Feel;
  roleFrom?: Feel;
  /** The deadline, counted from the step's opening. */
  due?: Timer;
}

export type Signers = 'all' | 'any';

/** What engine/actions does. An input is text with `{{ FEEL }}` in it or, after `=`, all FEEL. */
export interface Action {
  type: string;
  inputs: Record<string, string>;
}

export interface MultiInstance {
  isSequential: boolean;
  /** Gives a list, or a number of times. */
  items: Feel;
  /** The variable that holds an instance's item. */
  item: string;
  until?: Feel;
  /** The variables that `until` and `results` need of each item. */
  reads?: string[];
  /** Collects `value` from each instance in a list. */
  results?: { name: string; value: Feel };
}

export interface Timer {
  type: 'duration' | 'date' | 'cycle';
  /** ISO 8601 or, for a cycle, also cron. After `=`, FEEL that gives such a value. */
  value: string;
  inWorkingDays?: boolean;
}

/** What one event throws and another catches. A catcher with no name takes any error or escalation. */
export interface Notice {
  type: 'message' | 'signal' | 'error' | 'escalation';
  name: string;
  correlationKey?: Feel;
  /** A signal that stays in its own process. */
  isLocal?: boolean;
}

export type Trigger =
  | Timer
  | Notice
  | { type: 'condition'; value: Feel }
  /** Only a project manager's button, or the API, ends the wait. */
  | { type: 'manual' };

export interface Flow {
  id: string;
  name: string;
  source: string;
  target: string;
  /** Readable FEEL, or null. */
  condition: Feel | null;
  /** The variables that the condition reads. */
  reads: string[];
  isDefault: boolean;
  /** The designer's guess, from 0 to 1, at how often it is taken. Only forecasts read it. */
  probability?: number;
  /** It repeats an activity with a loop marker, which runs at most this often. */
  repeatsUpTo?: number;
}

export interface Variable {
  name: string;
  /** Inferred from how conditions use it, to pick an input for it. */
  type: 'number' | 'text' | 'boolean' | 'list';
  /** The texts that conditions compare it with. */
  examples?: string[];
}

export type Variables = Record<string, unknown>;

/** Whether a person completes this node: a step or a decision gateway. */
export const isStep = (node: ProcessNode): boolean =>
  !!node.task && node.kind !== 'subProcess' && node.kind !== 'action';

export const isTimer = (trigger?: Trigger): trigger is Timer =>
  trigger?.type === 'duration' || trigger?.type === 'date' || trigger?.type === 'cycle';

/** The node's name in a message. */
export const quoted = (node: { id: string; name: string }): string => `“${node.name || node.id}”`;

/** Whether a flow would repeat an activity that has had all its turns. */
export const isExhausted = (flow: Flow | undefined, repeats = 0): boolean =>
  !!flow?.repeatsUpTo && repeats + 1 >= flow.repeatsUpTo;
