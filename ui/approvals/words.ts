import type { Api } from '../api/types';
import { formatDay, formatNumber, listed } from '../common/format';

type Terms = Pick<Api['Approval'], 'edit' | 'was' | 'amount' | 'wasAmount'>;

/** What a request for a milestone or a budget would change, a line each. */
export function termsInWords({ edit, was, amount, wasAmount }: Terms): string[] {
  const money = (decimal: string) => formatNumber(Number(decimal));
  if (amount) return [`Budget: ${wasAmount ? `${money(wasAmount)} → ` : ''}${money(amount)}`];
  return (['start', 'end'] as const).flatMap((side) => {
    const [name, from, to] = [side === 'start' ? 'Start' : 'End', was?.[side], edit?.[side]];
    const pin = `${side}IsMilestone` as const;
    return [
      to && to !== from ? `${name}: ${from ? `${formatDay(from)} → ` : ''}${formatDay(to)}` : [],
      edit?.[pin] === false && was?.[pin] !== false ? `The ${side} is no longer a milestone` : [],
    ].flat();
  });
}

export function standingInWords({ state, waitsFor, decider }: Api['Approval']): string {
  if (state === 'pending') return waitsFor.length ? `Waits for ${listed(waitsFor)}` : '';
  return decider && state !== 'withdrawn' ? `by ${decider.name}` : '';
}
