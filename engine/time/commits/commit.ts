import type { Day } from '../../calendar/days.js';
import { invalid } from '../../refusal.js';

export interface Moment {
  /** On the wall clock that it was written by, in milliseconds. Null if it is only a day. */
  time: number | null;
  day: Day;
  /** Minutes ahead of UTC. Null if it names no zone. */
  offset: number | null;
}

/** Or an entry of a feed. */
export interface Commit {
  id: string;
  author: string;
  when: Moment;
  /** Its lines, with no empty one. */
  message: string[];
}

export const unreadable = (detail: string) => invalid('unreadable_log', detail);
