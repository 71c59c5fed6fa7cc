import type { Day } from '../calendar/days.js';
import type { Severity } from './severities.js';

/** Who wrote to a help-desk address, as they claim. */
export interface Outsider {
  name: string;
  address: string;
  /** The task whose address it was. */
  deskId?: string;
}

/** A row of `issues`. */
export interface Issue {
  id: string;
  number: number;
  taskId: string | null;
  title: string;
  description: string;
  typeId: string | null;
  statusId: string;
  severity: Severity;
  assigneeId: string | null;
  requesterId: string | null;
  outsider: Outsider | null;
  due: Day | null;
  estimateMinutes: number | null;
  remainingMinutes: number | null;
  tags: string[];
  mergedIntoId: string | null;
  promotedToId: string | null;
  createdAt: string;
  updatedAt: string;
  closedAt: string | null;
}

export interface IssueStatus {
  id: string;
  name: string;
  position: number;
  isClosed: boolean;
}

export interface Comment {
  id: string;
  issueId: string;
  personId: string | null;
  outsider: Outsider | null;
  byMail: boolean;
  mergedFrom: number | null;
  text: string;
  at: string;
  editedAt: string | null;
}

/** Who changes something, and when. Null for somebody from outside. */
export interface Origin {
  personId: string | null;
  at: Date;
}
