export type Kind = 'text' | 'link' | 'file';

/** Exactly one of task, resource and issue. */
export interface Holder {
  taskId: string | null;
  stepId: string | null;
  resourceId: string | null;
  issueId: string | null;
}

export const NO_HOLDER: Holder = { taskId: null, stepId: null, resourceId: null, issueId: null };

export interface Document extends Holder {
  id: string;
  kind: Kind;
  title: string;
  authorId: string | null;
  version: number;
  lockedBy: string | null;
  lockedAt: string | null;
}

/** What a version holds. */
export interface Content {
  text?: string | null;
  url?: string | null;
  hash?: string | null;
  name?: string | null;
  type?: string | null;
}

export const kindOf = ({ hash, url }: Content): Kind => (hash ? 'file' : url ? 'link' : 'text');

export interface Origin {
  personId: string;
  at: Date;
}
