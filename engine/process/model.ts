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
  /** An intermediate event that only marks a place. */
  | 'marker'
  /** An intermediate event that waits for its trigger. */
  | 'catch'
  | 'boundary'
  | 'step'
  | 'subProcess'
  | 'exclusive'
  | 'parallel'
  | 'inclusive';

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
  trigger?: Trigger;
  attachedTo?: string;
  interrupting?: boolean;
}

export interface TaskTemplate {
  description: string;
  /** Working days. */
  duration: number;
  estimateMinutes: number | null;
  role: string | null;
  signers: Signers;
  /** Logins, or `starter`. */
  assignees: string[];
}

export type Signers = 'all' | 'any';

export type Trigger =
  | { type: 'duration'; value: string }
  | { type: 'date'; value: string }
  /** Comes from outside, through the API or a project manager's button. */
  | { type: 'message' };

export interface Flow {
  id: string;
  name: string;
  source: string;
  target: string;
  /** Readable FEEL, or null. */
  condition: string | null;
  /** The variables that the condition reads. */
  reads: string[];
  isDefault: boolean;
}

export interface Variable {
  name: string;
  /** Inferred from how conditions use it, to pick an input for it. */
  type: 'number' | 'text' | 'boolean';
}

export type Variables = Record<string, unknown>;

/** Whether a person completes this node: a step or a decision gateway. */
export const isStep = (node: ProcessNode): boolean => !!node.task && node.kind !== 'subProcess';

/** The node's name in a message. */
export const quoted = (node: { id: string; name: string }): string => `“${node.name || node.id}”`;
