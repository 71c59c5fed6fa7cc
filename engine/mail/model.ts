import type { Mail } from './outbox.js';

/** An `answer` is to mail that came in. */
export const KINDS = [
  'notification',
  'digest',
  'action',
  'answer',
  'invitation',
  'minutes',
  'test',
] as const;
export const STATUSES = ['queued', 'sending', 'sent', 'failed', 'kept', 'dropped'] as const;

/** A row of `outgoing_mail`. */
export interface OutgoingMail {
  id: string;
  key: string;
  kind: (typeof KINDS)[number];
  status: (typeof STATUSES)[number];
  messageId: string | null;
  recipients: string;
  subject: string;
  content: Mail | null;
  projectId: string | null;
  personId: string | null;
  notificationIds: string[];
  linkHashes: string[];
  taskId: string | null;
  postId: string | null;
  issueId: string | null;
  inReplyTo: string | null;
  attempts: number;
  createdAt: string;
  queuedAt: string;
  dueAt: string | null;
  error: string | null;
  sentAt: string | null;
}

export interface Message extends Mail {
  html?: string;
  unsubscribeUrl?: string;
  calendar?: { method: string; content: string };
  /** Administrators don't read it where it is kept. */
  isPrivate?: boolean;
}
