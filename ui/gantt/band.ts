import type { GanttStatic } from 'dhtmlx-gantt';
import type { Api } from '../api/types';
import { toDate } from './dates';

export type Band = Pick<Api['Forecast'], 'p50' | 'p80' | 'p95'>;

/** A forecast's finish days, from the 50% day to the end of the 95% day, behind the bars. */
export function drawBand(chart: GanttStatic, band: Band | undefined): void {
  const area: HTMLElement | undefined = chart.$task_data;
  area?.querySelectorAll('.band').forEach((part) => part.remove());
  if (!area || !band) return;
  let left = chart.posFromDate(toDate(band.p50));
  for (const share of [50, 80, 95] as const) {
    const right = chart.posFromDate(toDate(band[`p${share}`], 1));
    if (right <= left) continue;
    const part = Object.assign(document.createElement('div'), { className: `band by-${share}` });
    part.dataset.share = `${share}%`;
    Object.assign(part.style, {
      left: `${left}px`,
      width: `${right - left}px`,
      height: `${chart.getVisibleTaskCount() * chart.config.row_height}px`,
    });
    area.append(part);
    left = right;
  }
}
