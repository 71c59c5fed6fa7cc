import { date, dateAndTime, duration, time, unaryTest } from 'feelin';
import { type Facts, TooSlow, withinTimeLimit } from '../../process/feel.js';

/** Variables keep dates as text, and forms may keep numbers so. The cells show what is meant. */
function asCellsExpect(value: unknown, cell: string): unknown {
  if (typeof value !== 'string') return value;
  // A cell that hands the value to a function does its own converting.
  if (/\?\s*[,)]/.test(cell)) return value;
  if (/\b(date and time|now)\s*\(|@"[\d-]+T/.test(cell)) return dateAndTime(value);
  if (/\b(date|today)\s*\(|@"\d{4}-/.test(cell)) return date(value.slice(0, 10));
  if (/\btime\s*\(|@"\d\d:/.test(cell)) return time(value);
  if (/\bduration\s*\(|@"-?P/.test(cell)) return duration(value);
  const isNumeric = /^-?\d+(\.\d+)?$/.test(value) && /\d/.test(cell) && !cell.includes('"');
  return isNumeric ? Number(value) : value;
}

/** Whether a value passes the unary tests of a cell. An error counts as no. */
export function passes(value: unknown, cell: string, { variables, now, today }: Facts): boolean {
  // feelin copies all that it is given, for every cell.
  const named = Object.entries(variables).filter(([name]) => cell.includes(name));
  const clock = { now: () => dateAndTime(now.toISOString()), today: () => date(today) };
  try {
    return withinTimeLimit(() => {
      const context = { ...clock, ...Object.fromEntries(named), '?': asCellsExpect(value, cell) };
      return unaryTest(cell, context).value === true;
    });
  } catch (error) {
    if (error instanceof TooSlow) throw error;
    return false;
  }
}
