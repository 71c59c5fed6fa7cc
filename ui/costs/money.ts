import { formatLocale } from '../common/format';
import { useHabits } from '../session/habits';

const formats = new Map<string, Intl.NumberFormat>();

/** An amount in the company's currency. Decimal text is written as it is, without rounding. */
export function formatMoney(amount: string | number): string {
  const { currency } = useHabits().calendar;
  const key = `${formatLocale.value} ${currency}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(formatLocale.value, {
      ...(currency && { style: 'currency', currency }),
      minimumFractionDigits: 2,
      maximumFractionDigits: 2,
    });
  formats.set(key, format);
  return format.format(amount as Intl.StringNumericLiteral);
}

export const isNegative = (amount: string | null) => !!amount?.startsWith('-');
