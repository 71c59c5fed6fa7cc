import type { GanttStatic } from 'dhtmlx-gantt';
import { dateTimeFormat } from '../common/format';
import { t } from '../locales/i18n';

// The Gantt's dates are midnights in the browser's zone that stand for days, so no zone applies.
function label(options: Intl.DateTimeFormatOptions) {
  const format = dateTimeFormat(options);
  return (day: Date) => format.value.format(day);
}
const scale = (unit: string, format: (date: Date) => string) => ({ unit, step: 1, format });

const MONTHS = scale('month', label({ month: 'short', year: 'numeric' }));
const YEARS = scale('year', label({ year: 'numeric' }));
const date = (day: Date) => String(day.getDate());

/** From the finest to the coarsest. `days` is how many a column stands for. */
export const ZOOMS = {
  days: { days: 1, width: 24, scales: [MONTHS, scale('day', date)] },
  weeks: { days: 7, width: 42, scales: [MONTHS, scale('week', date)] },
  months: { days: 30, width: 48, scales: [YEARS, scale('month', label({ month: 'short' }))] },
  years: {
    days: 91,
    width: 26,
    scales: [
      YEARS,
      scale('quarter', (day) => t('gantt.quarter', { quarter: day.getMonth() / 3 + 1 })),
    ],
  },
} satisfies Record<
  string,
  { days: number; width: number; scales: GanttStatic['config']['scales'] }
>;
export type Zoom = keyof typeof ZOOMS;

const NARROWEST_COLUMN = 17;

const NARROWEST_BAR = 5;

/** The finest at which a plan about fits, unless a task of `typicalDays` would be too small to grab. */
export function automaticZoom(days: number, typicalDays: number, width: number) {
  const all = Object.values(ZOOMS);
  const snug = all.map((zoom) => ({
    ...zoom,
    width: zoom === ZOOMS.months ? 30 : NARROWEST_COLUMN,
  }));
  const showsBars = (zoom: (typeof all)[number]) =>
    (typicalDays / zoom.days) * zoom.width >= NARROWEST_BAR;
  const fitting = snug.find((zoom) => (days / zoom.days) * zoom.width <= width * 1.5);
  return fitting && showsBars(fitting) ? fitting : (all.findLast(showsBars) ?? ZOOMS.days);
}
