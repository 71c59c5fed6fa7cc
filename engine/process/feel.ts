import vm from 'node:vm';
import { date, dateAndTime, evaluate } from 'feelin';
import type { Day } from '../calendar/days.js';
import { LIMITS } from '../limits.js';
import { storable } from '../text.js';
import type { Variables } from './model.js';

export class TooSlow extends Error {}

const caller = new vm.Script('work()');
const stopwatch = vm.createContext({ work: undefined });

/**
 * Runs FEEL work, and throws TooSlow past the time limit. `vm` serves only as the one way to
 * interrupt synchronous code: no text of a definition is ever compiled as JavaScript.
 */
export function withinTimeLimit<T>(work: () => T): T {
  stopwatch.work = work;
  try {
    return caller.runInContext(stopwatch, { timeout: LIMITS.conditionMilliseconds }) as T;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw new TooSlow();
    throw error;
  } finally {
    stopwatch.work = undefined;
  }
}

export interface Facts {
  variables: Variables;
  now: Date;
  today: Day;
}

function evaluated(feel: string, { variables, now, today }: Facts): unknown {
  const clock = { now: () => dateAndTime(now.toISOString()), today: () => date(today) };
  return evaluate(feel, { ...clock, ...variables }).value;
}

/** What an expression comes to, as plain JSON: dates and durations become ISO text, an error null. */
export function valueOf(feel: string, facts: Facts): unknown {
  try {
    return withinTimeLimit(() => storable(evaluated(feel, facts) ?? null));
  } catch (error) {
    if (error instanceof TooSlow) throw error;
    return null;
  }
}

/** Only `true` holds: null, any other value and an error all count as false. */
export const holds = (condition: string, facts: Facts): boolean =>
  valueOf(condition, facts) === true;
