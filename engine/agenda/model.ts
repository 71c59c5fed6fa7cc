import type { Recipient } from '../mail/outbox.js';
import type { Content } from './time/series.js';

/** They are stored, so they never change. */
export const EVENT_TYPES = ['appointment', 'meeting', 'call', 'travel', 'leave', 'other'] as const;
export const ANSWERS = ['pending', 'accepted', 'tentative', 'declined'] as const;
export type Answer = (typeof ANSWERS)[number];

/** Somebody from outside, who is invited by mail. */
export interface Guest extends Recipient {
  answer: Answer;
}

export interface Attendee {
  id: string;
  name: string;
  email: string | null;
  answer: Answer;
}

/** What holds for all occurrences alike. */
export interface Traits {
  type: (typeof EVENT_TYPES)[number];
  isPrivate: boolean;
  isUnavailable: boolean;
  reminderMinutes: number | null;
}

export interface AgendaEvent extends Content, Traits {
  id: string;
  ownerId: string;
  /** Of the outside calendar that it is a copy from. */
  calendarId: string | null;
  uid: string;
  sequence: number;
  guests: Guest[];
  /** Of an event whose invitations another program sends. */
  organiser: Recipient | null;
  source: { sequence: number; hash: string } | null;
}

export interface StoredEvent extends AgendaEvent {
  attendees: Attendee[];
  owner: { id: string; name: string; email: string | null };
  changedAt: string;
}
