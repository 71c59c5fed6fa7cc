import type { GanttStatic } from 'dhtmlx-gantt';

const label = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(undefined, options).format;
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
    scales: [YEARS, scale('quarter', (day) => `Q${day.getMonth() / 3 + 1}`)],
  },
} satisfies Record<
  string,
  { days: number; width: number; scales: GanttStatic['config']['scales'] }
>;
export type Zoom = keyof typeof ZOOMS;

const NARROWEST_COLUMN = 17;

/** The finest at which a plan about fits. In years, though, short tasks couldn't be seen. */
export function zoomToFit(days: number, width: number) {
  const fits = (zoom: Zoom) => (days / ZOOMS[zoom].days) * NARROWEST_COLUMN <= width * 1.5;
  const zoom = (['days', 'weeks'] as const).find(fits) ?? 'months';
  return { ...ZOOMS[zoom], width: zoom === 'months' ? 30 : NARROWEST_COLUMN };
}
