import { readNumber } from './numbers.js';
import { Unreadable } from './unreadable.js';

const AMOUNT = /(\d+[.,]?\d*|[.,]\d+)\s*(d(?:ays?)?|h(?:ours?|rs?)?|m(?:in(?:ute)?s?)?)\s*/g;

function minutesIn(text: string, hoursPerDay: number): number {
  const [, hours, minutes] = /^(\d*):([0-5]\d)$/.exec(text) ?? [];
  if (minutes) return Number(hours) * 60 + Number(minutes);
  // In 1h30, the minutes go without saying.
  const spelt = text.replace(/h\s*[0-5]\d$/, '$&m');
  if (!text || spelt.replace(AMOUNT, '')) return readNumber(text) * 60;
  const sizes: Record<string, number> = { d: hoursPerDay * 60, h: 60, m: 1 };
  return [...spelt.matchAll(AMOUNT)].reduce(
    (sum, [, amount = '', unit = '']) => sum + readNumber(amount) * (sizes[unit.charAt(0)] ?? 0),
    0,
  );
}

/** Minutes of work, from `1:30`, hours as a number or a sum, or amounts such as `2d 4h`. */
export function readEffort(typed: string, hoursPerDay: number): number {
  try {
    const minutes = Math.round(minutesIn(typed.trim().toLowerCase(), hoursPerDay));
    if (minutes >= 0) return minutes;
  } catch (error) {
    if (!(error instanceof Unreadable) || /two ways/.test(error.message)) throw error;
  }
  throw new Unreadable(`“${typed}” isn’t an effort. Write it as 1:30, 1.5 or 2d 4h.`);
}

export const writeEffort = (minutes: number) =>
  `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
