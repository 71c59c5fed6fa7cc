import type { GanttStatic } from 'dhtmlx-gantt';

/** Twice the height of a tall screen. */
const REACH_PIXELS = 5000;

/** The Gantt works out every link's outline at each redraw, so it is shown only those near the view. */
export function keepToNearbyLinks(chart: GanttStatic): void {
  let centre = 0;
  chart.attachEvent('onBeforeLinkDisplay', (_, { source, target }) => {
    const [from, to] = [chart.getTaskTop(source), chart.getTaskTop(target)];
    return Math.min(from, to) < centre + REACH_PIXELS && Math.max(from, to) > centre - REACH_PIXELS;
  });
  chart.attachEvent('onGanttScroll', () => {
    const { y } = chart.getScrollState();
    if (Math.abs(y - centre) < REACH_PIXELS / 2) return;
    centre = y;
    chart.getDatastore('link').refresh();
  });
}
