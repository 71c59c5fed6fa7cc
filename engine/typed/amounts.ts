import { toCents, toDecimal } from '../costs/cents.js';
import { readNumber } from './numbers.js';
import { Unreadable } from './unreadable.js';

const GROUPED = /^(-?[1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d\d?))?$/;

function decimalIn(text: string): string {
  const [, whole, , fraction = ''] = GROUPED.exec(text) ?? [];
  if (whole) return `${whole.replace(/[^-\d]/g, '')}.${fraction}`;
  return String(readNumber(text));
}

/** An amount as exact decimal text, from `1200.5`, `1.200,50 €`, `1,200.50` or a sum. */
export function readAmount(typed: string): string {
  const text = typed
    .replace(/\p{Sc}/gu, '')
    .replace(/\s+/g, ' ')
    .replaceAll('−', '-')
    .trim();
  // An amount has two decimals at most, but a slip of the finger would be a thousand times off.
  if (/^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
    const whole = text.replace(/[.,]/, '');
    throw new Unreadable(`“${text}” can be read two ways. Write ${whole}, or only two decimals.`);
  }
  const decimal = decimalIn(text);
  if (/^-?\d{1,12}(\.\d{0,2})?$/.test(decimal)) return toDecimal(toCents(decimal));
  throw new Unreadable('Write an amount with at most twelve digits and two decimals.');
}
