import type { Day } from '../calendar/days.js';
import type { Status } from '../planning/plan.js';
import type { EventKind } from '../subscriptions/events.js';

/** These reach their person without a subscription. */
export type PersonalKind =
  'step.yours' | 'step.claimable' | 'assigned' | 'diary.replied' | 'issue.assigned';
export type ItemKind = PersonalKind | EventKind;

/** One thing that happened to one task. It holds ids; names are read when it is shown. */
export interface Item {
  kind: ItemKind;
  taskId: string;
  stepId?: string;
  /** The signer in whose place the person acts. */
  forId?: string;
  postId?: string;
  issueId?: string;
  commentId?: string;
  /** The name of the status that an issue was given. */
  issueStatus?: string;
  /** Of a document. */
  version?: number;
  role?: string;
  status?: Status;
  start?: Day;
  end?: Day;
}

/** What is about no task, such as a message. */
export interface Notice {
  /** It is stored, so it never changes. */
  kind: string;
  title: string;
  /** Markdown. */
  text: string;
  path: string;
}

export interface Notification {
  id: string;
  personId: string;
  at: string;
  actorId: string | null;
  taskId: string | null;
  deputyFor: string | null;
  items: Item[];
  /** How many items were left out. */
  more: number;
  via: string[];
  subjectId: string | null;
  notice: Notice | null;
  readAt: string | null;
}
