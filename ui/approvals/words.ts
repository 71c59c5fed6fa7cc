import type { Api } from '../api/types';
import { formatDay, formatNumber, listed } from '../common/format';
import { t } from '../locales/i18n';

type Terms = Pick<Api['Approval'], 'edit' | 'was' | 'amount' | 'wasAmount'>;

/** What a request for a milestone or a budget would change, a line each. */
export function termsInWords({ edit, was, amount, wasAmount }: Terms): string[] {
  const money = (decimal: string) => formatNumber(Number(decimal));
  if (amount)
    return [`${t('common.budget')}: ${wasAmount ? `${money(wasAmount)} → ` : ''}${money(amount)}`];
  return (['start', 'end'] as const).flatMap((side) => {
    const [name, from, to] = [
      side === 'start' ? t('common.start') : t('common.end'),
      was?.[side],
      edit?.[side],
    ];
    const unpinned =
      side === 'start'
        ? t('approvals.startNoLongerMilestone')
        : t('approvals.endNoLongerMilestone');
    const pin = `${side}IsMilestone` as const;
    return [
      to && to !== from ? `${name}: ${from ? `${formatDay(from)} → ` : ''}${formatDay(to)}` : [],
      edit?.[pin] === false && was?.[pin] !== false ? unpinned : [],
    ].flat();
  });
}

export function standingInWords({ state, waitsFor, decider }: Api['Approval']): string {
  if (state === 'pending')
    return waitsFor.length ? t('approvals.waitsForWaitsFor', { waitsFor: listed(waitsFor) }) : '';
  return decider && state !== 'withdrawn'
    ? t('approvals.byDecider', { decider: decider.name })
    : '';
}
