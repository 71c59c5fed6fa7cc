import { STANDARD_WEEK, WorkingDays } from '../../calendar/working-days.js';
import type { Timer } from '../../process/model.js';
import { dueTime } from '../../process/timers.js';
import { setting } from '../bpmn.js';
import type { Reading } from './reading.js';

let calendar: WorkingDays | undefined;

const EXAMPLES = {
  duration: 'a duration such as PT4H or P3D, or a date such as 2027-03-01T09:00',
  cycle: 'a repetition such as R3/PT4H or R/2027-03-01T09:00/P1W, or cron such as 0 9 * * 1',
};

function isSound(timer: Timer): boolean {
  calendar ??= new WorkingDays(STANDARD_WEEK);
  // Any instant serves: this only asks whether the value can be read, and ends within reason.
  const now = new Date('2000-01-03');
  return dueTime(timer, { now, timeZone: 'UTC', calendar }) !== undefined;
}

/** `what` is “timer” or “deadline”. */
export function readTimer(
  reading: Reading,
  type: Timer['type'],
  text: string,
  what: string,
): Timer {
  const timer: Timer = { type, value: text.trim() };
  if (/^(true|1)$/i.test(setting(reading.element, 'workingDays'))) timer.inWorkingDays = true;
  if (timer.value.startsWith('=')) {
    return { ...timer, value: `=${reading.expression(timer.value, what, 'text')}` };
  }
  if (!isSound(timer)) {
    const example = type === 'cycle' ? EXAMPLES.cycle : EXAMPLES.duration;
    const message = `The ${what} ${what === 'timer' ? '' : 'of '}${reading.label} is set to “${timer.value}”. Give it ${example}.`;
    reading.problem('bad_timer', message);
  }
  return timer;
}
