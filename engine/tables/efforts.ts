import { readEffort } from '../typed/effort.js';
import { Unreadable } from '../typed/unreadable.js';

export type EffortUnit = 'seconds' | 'minutes' | 'hours' | 'days';

const LONGEST = 50;
const GROUPED = /^[1-9]\d{0,2}(?:([.,])\d{3}(?!\1)[.,]\d+|(?:[\s'’]\d{3})+(?:[.,]\d+)?)$/;

/** The unit that a header such as `Estimate (min)` names. */
export const unitIn = (header: string): EffortUnit | undefined =>
  (['seconds', 'minutes', 'hours', 'days'] as const).find((unit) =>
    new RegExp(`(^|[^a-z])(${unit}|${unit.slice(0, 3)}s?|${unit[0]}(?=\\)))($|[^a-z])`, 'i').test(
      header,
    ),
  );

/** Minutes, from a number in the column's unit, from `1:30` or from amounts such as `1w 2d 4h`. */
export function readCellEffort(cell: string, unit: EffortUnit, hoursPerDay: number): number {
  const unclear = () =>
    new Unreadable(`“${cell.slice(0, LONGEST)}” isn’t an effort. Write it as 1:30, 1.5 or 2d 4h.`);
  if (cell.length > LONGEST) throw unclear();
  const plain = cell.normalize('NFKC');
  const text = GROUPED.test(plain) ? plain.replace(/[\s'’]|[.,](?=.*[.,])/g, '') : plain;
  // A spreadsheet writes no zero at the end of a fraction, so this one may group thousands.
  if (/^[1-9]\d{0,2}(,\d{3}|\.\d\d0)$/.test(text)) {
    const [whole, decimal] = [text.replace(/[.,]/, ''), Number(text.replace(',', '.'))];
    throw new Unreadable(`“${cell}” is ambiguous. Write ${whole} or ${decimal}.`);
  }
  if (/^\+?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(text)) {
    const size = { seconds: 1 / 60, minutes: 1, hours: 60, days: 60 * hoursPerDay }[unit];
    return Math.round(Number(text.replace(',', '.')) * size);
  }
  // Typed into a field, 5-3 is a sum. In a file, it is more likely a range.
  if (/[-−+*/x×()=]/i.test(text)) throw unclear();
  const spelt = text
    .replace(/^(\d+:\d\d):\d\d$/, '$1')
    .replace(/(?<=[a-z]),/gi, '')
    .replace(/^(\d+) ?w(?:eeks?)?/i, (_, weeks) => `${5 * weeks}d`);
  return readEffort(spelt, hoursPerDay);
}
