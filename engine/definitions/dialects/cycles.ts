import type { Foreign } from './foreign.js';

/** The last value of each field of a cron expression that begins with seconds. */
const LAST = [59, 59, 23, 31, 12, 6, 2199];
const WEEKDAY = 5;

/** Quartz writes `0/5` for every fifth, and counts weekdays from Sunday as 1. Camunda 8 from 0. */
function plainCron(text: string, isZeebe: boolean): string {
  const fields = text.split(/\s+/);
  if (fields.length !== 6 && fields.length !== 7) return text;
  const isQuartz = !isZeebe && fields.includes('?');
  const plain = fields.map((field, at) => {
    const counted =
      at === WEEKDAY && isQuartz
        ? field.replace(/(?<![#/\d])[1-7]/g, (day) => `${+day - 1}`)
        : field;
    return counted.replace(/(?<=^|,)(\d+)\//g, `$1-${LAST[at]}/`);
  });
  return plain.join(' ');
}

/** A timer's cycle, from the other engines' spellings. */
export function plainCycle(text: string, event: Foreign, isZeebe: boolean): string {
  const [, repetition, end] = /^(R\d*\/(?:[^/]+\/)?P[^/]+)\/([^P/][^/]*)$/.exec(text) ?? [];
  if (end) event.lose('end date', end, 'The timer repeats as often as it says.');
  if (repetition) return repetition;
  if (/^P\S+$/.test(text)) return `R1/${text}`;
  return /^[\d*]/.test(text) ? plainCron(text, isZeebe) : text;
}
