import { Unreadable } from './unreadable.js';

const LONGEST = 200;

function literal(token: string): number {
  // 1,500 is one and a half to some and fifteen hundred to others.
  if (/^[1-9]\d{0,2},\d{3}$/.test(token)) {
    const [whole, decimal] = [token.replace(',', ''), Number(token.replace(',', '.'))];
    throw new Unreadable(`“${token}” can be read two ways. Write ${whole} or ${decimal}.`);
  }
  return /^(\d+[.,]?\d*|[.,]\d+)$/.test(token) ? Number(token.replace(',', '.')) : NaN;
}

/** A number, with a decimal point or comma, or arithmetic with + - * / and brackets. */
export function readNumber(typed: string): number {
  const text = typed.replace(/^\s*=/, '').replace(/[x×]/gi, '*').replaceAll('−', '-');
  const tokens = text.length > LONGEST ? [] : (text.match(/[\d.,]+|\S/g) ?? []).reverse();
  const takes = (symbol: string) => tokens.at(-1) === symbol && !!tokens.pop();

  function factor(): number {
    if (takes('-')) return -factor();
    if (takes('+')) return factor();
    if (!takes('(')) return literal(tokens.pop() ?? '');
    const inner = sum();
    return takes(')') ? inner : NaN;
  }
  function product(): number {
    for (let value = factor(); ;) {
      if (takes('*')) value *= factor();
      else if (takes('/')) value /= factor();
      else return value;
    }
  }
  function sum(): number {
    for (let value = product(); ;) {
      if (takes('+')) value += product();
      else if (takes('-')) value -= product();
      else return value;
    }
  }

  const value = sum();
  if (tokens.length || !Number.isFinite(value)) {
    throw new Unreadable(`“${typed}” isn’t a number. Write one, or a sum such as 3*5+2.`);
  }
  // Or 0.1+0.2 would end in …004.
  return Number(value.toPrecision(15));
}

export function readWhole(typed: string, least: number, most: number): number {
  const value = readNumber(typed);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new Unreadable(`Write a whole number from ${least} to ${most}, not ${value}.`);
}
