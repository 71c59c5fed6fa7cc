import type { GanttStatic } from 'dhtmlx-gantt';
import { earlierDay, laterDay } from '../../engine/calendar/days';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import { type Band, drawBand } from './band';
import type { Bar, Row } from './cells';
import { toDate, toDay } from './dates';
import { type Zoom, ZOOMS, automaticZoom } from './zoom';

export interface Charted {
  /** Parents before their children. */
  items: Bar[];
  dependencies?: Api['Dependency'][];
  assignments?: Pick<Api['Assignment'], 'taskId' | 'name' | 'role' | 'isEnabled'>[];
}

export interface Look {
  calendar: Api['Calendar'];
  today: string;
  /** The timeline reaches to today, however far that is from the plan. */
  reachesToday: boolean;
  zoom?: Zoom;
  showsCritical: boolean;
  baseline?: Api['BaselineDetail'];
  band?: Band;
}

/** In the order of the Gantt's own numbers for them. */
export const LINK_TYPES = ['FS', 'SS', 'FF', 'SF'] as const;

/** A plan may be half as wide again as the window, but a forecast's band should be in view. */
const BAND_ROOM = 2 / 3;

const ONLOOKERS = ['Stakeholder', 'Customer'];

function rowsOf({ items, assignments = [] }: Charted, look: Look) {
  const ids = new Set<string | null>(items.map((task) => task.id));
  const kept = new Map(look.baseline?.items.map((days) => [days.taskId, days]));
  const names = new Map<string, Set<string>>();
  for (const { taskId, name, role, isEnabled } of assignments) {
    if (isEnabled && !ONLOOKERS.includes(role))
      names.set(taskId, (names.get(taskId) ?? new Set<string>()).add(name));
  }
  return items.map((task) => {
    const slack = look.showsCritical ? (task.slack ?? null) : null;
    const assignees = [...(names.get(task.id) ?? [])].join(', ');
    const row: Row = {
      task,
      assignees,
      baseline: kept.get(task.id),
      slack,
      isCritical: slack === 0,
    };
    return Object.assign(row, {
      id: task.id,
      parent: (ids.has(task.parentId) && task.parentId) || 0,
      text: '',
      start_date: toDate(task.start),
      end_date: toDate(task.end, 1),
      progress: (task.progress ?? 0) / 100,
      readonly: !task.canEdit,
    });
  });
}

function setTimeline(chart: GanttStatic, { items }: Charted, look: Look): void {
  const { calendar, today } = look;
  const spans = [
    ...items,
    ...(look.baseline?.items ?? []),
    ...(look.band ? [{ start: look.band.p50, end: look.band.p95 }] : []),
    ...(look.reachesToday ? [{ start: today, end: today }] : []),
  ];
  const first = spans.reduce((day, { start }) => earlierDay(day, start), spans[0]?.start ?? today);
  const last = spans.reduce((day, { end }) => laterDay(day, end), first);
  const days = (Date.parse(last) - Date.parse(first)) / 86_400_000 + 8;
  const durations = items.map((task) => Math.max(1, task.duration)).sort((a, b) => a - b);
  const room = chart.$container.clientWidth - chart.config.grid_width;
  const zoom = look.zoom
    ? ZOOMS[look.zoom]
    : automaticZoom(
        days,
        durations[durations.length >> 1] ?? 1,
        look.band ? room * BAND_ROOM : room,
      );
  // A short plan gets room to grow into, and not a few very wide columns.
  const spare = Math.max(6 * zoom.days, Math.floor((room / 34) * zoom.days - days));
  Object.assign(chart.config, {
    start_date: toDate(first, -2 * zoom.days),
    end_date: toDate(last, spare),
    scales: zoom.scales,
    min_column_width: zoom.width,
  });
  const off = new Set([...calendar.holidays, ...calendar.yearlyHolidays]);
  const isOff = (date: Date) =>
    !calendar.weekdays.includes(date.getDay() || 7) ||
    off.has(toDay(date)) ||
    off.has(toDay(date).slice(5));
  chart.templates.timeline_cell_class = (_, date) =>
    zoom.days === 1 && isOff(date) ? 'day-off' : '';
}

function markToday(chart: GanttStatic, today: string): void {
  const area: HTMLElement | undefined = chart.$task_data;
  area?.querySelector('.today')?.remove();
  const { min_date: from, max_date: to } = chart.getState();
  if (!area || toDate(today) < from || toDate(today) >= to) return;
  const middle = (chart.posFromDate(toDate(today)) + chart.posFromDate(toDate(today, 1))) / 2;
  const line = Object.assign(document.createElement('div'), {
    className: 'today',
    title: t('gantt.today'),
  });
  Object.assign(line.style, {
    left: `${middle}px`,
    height: `${chart.getVisibleTaskCount() * chart.config.row_height}px`,
  });
  area.append(line);
}

/** Gives the function that draws a plan, keeping the scroll position and the folded branches. */
export function painter(chart: GanttStatic) {
  let [shape, today] = ['', ''];
  let band: Band | undefined;
  chart.attachEvent('onDataRender', () => {
    if (today) markToday(chart, today);
    drawBand(chart, band);
  });

  return (plan: Charted, look: Look): void => {
    const rows = rowsOf(plan, look);
    const links = (plan.dependencies ?? []).map(({ id, from, to, type }) => ({
      id,
      source: from,
      target: to,
      type: String(LINK_TYPES.indexOf(type)),
    }));
    ({ today, band } = look);
    setTimeline(chart, plan, look);
    const newShape = [
      ...rows.map((row) => row.id + row.parent),
      ...links.map((link) => link.id),
    ].join();
    if (newShape === shape) {
      // Most edits only move bars, which is far less work than reading the plan anew.
      for (const row of rows) Object.assign(chart.getTask(row.id), row);
      return chart.render();
    }
    shape = newShape;
    const { x, y } = chart.getScrollState();
    const isOpen = (id: string) => !chart.isTaskExists(id) || chart.getTask(id).$open;
    const data = rows.map((row) => Object.assign(row, { open: isOpen(row.id) }));
    chart.silent(() => chart.clearAll());
    chart.parse({ data, links } as never);
    chart.scrollTo(x, y);
  };
}
