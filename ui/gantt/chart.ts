import { Gantt, type GanttStatic } from 'dhtmlx-gantt';
import type { paths } from '../api/schema';
import type { Tree } from '../api/types';
import * as cells from './cells';

export type Calendar = paths['/calendar']['get']['responses'][200]['content']['application/json'];

/** The Gantt works in local time, so a day becomes local midnight, and is never read back. */
function toDate(day: string, plusDays = 0): Date {
  const [year = 0, month = 1, date = 1] = day.split('-').map(Number);
  return new Date(year, month - 1, date + plusDays);
}

const toDay = (date: Date) =>
  new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()))
    .toISOString()
    .slice(0, 10);

const COLUMN = 17;
const GRID_WIDTH = 440;
const LINK_TYPES = { FS: '0', SS: '1', FF: '2', SF: '3' };
const label = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(undefined, options).format;

/** The finest scale at which the whole plan about fits `width`. */
function scalesFor(days: number, width: number): GanttStatic['config']['scales'] {
  const months = { unit: 'month', step: 1, format: label({ month: 'short', year: 'numeric' }) };
  const years = { unit: 'year', step: 1, format: label({ year: 'numeric' }) };
  if (days * COLUMN <= width * 1.5)
    return [months, { unit: 'day', step: 1, format: (date) => String(date.getDate()) }];
  if ((days / 7) * COLUMN <= width * 1.5)
    return [months, { unit: 'week', step: 1, format: (date) => String(date.getDate()) }];
  return [years, { unit: 'month', step: 1, format: label({ month: 'narrow' }) }];
}

const rowOf = (item: object) => item as cells.Row;

export function createChart(element: HTMLElement, onSelect: (id: string) => void): GanttStatic {
  const chart = Gantt.getGanttInstance();
  const isNarrow = element.clientWidth < 620;
  const column = (name: string, width: number, cell: (row: cells.Row) => string) => ({
    name: name.toLowerCase(),
    label: name,
    width,
    align: 'left' as const,
    template: (item: object) => cell(rowOf(item)),
  });
  Object.assign(chart.config, {
    readonly: true,
    select_task: false,
    show_errors: false,
    row_height: 30,
    bar_height: 16,
    scale_height: 44,
    min_column_width: COLUMN,
    initial_scroll: false,
    link_line_width: 1,
    link_arrow_size: 8,
    show_progress: false,
    show_chart: !isNarrow,
    columns: [
      { ...column('Task', isNarrow ? 170 : 210, cells.nameCell), tree: true },
      column('Status', 118, cells.statusCell),
      ...(isNarrow ? [] : [column('Days', 116, cells.daysCell)]),
    ],
  });
  chart.templates.task_text = () => '';
  chart.templates.drag_link = () => '';
  chart.templates.link_description = () => 'Dependency';
  chart.templates.tooltip_text = (_start, _end, item) => cells.escaped(rowOf(item).task.name);
  chart.templates.rightside_text = (_start, _end, item) => cells.besideBar(rowOf(item));
  chart.templates.task_class = (_start, _end, item) =>
    cells.barClass(rowOf(item), !!chart.hasChild(item.id));
  chart.attachEvent('onTaskClick', (id, event) => {
    if (!(event?.target as Element).closest('.gantt_tree_icon')) onSelect(String(id));
    return true;
  });
  chart.init(element);
  return chart;
}

/** Redraws the chart, keeping its scroll position and its folded branches. */
export function showTree(chart: GanttStatic, tree: Tree, calendar: Calendar): void {
  const ids = new Set<string | null>(tree.items.map((task) => task.id));
  const names = new Map<string, Set<string>>();
  for (const { taskId, name, role } of tree.assignments) {
    if (role !== 'Stakeholder')
      names.set(taskId, (names.get(taskId) ?? new Set<string>()).add(name));
  }
  const data = tree.items.map((task) => ({
    id: task.id,
    parent: ids.has(task.parentId) ? task.parentId : 0,
    text: '',
    start_date: toDate(task.start),
    end_date: toDate(task.end, 1),
    open: !chart.isTaskExists(task.id) || chart.getTask(task.id).$open,
    task,
    assignees: [...(names.get(task.id) ?? [])].join(', '),
  }));
  const links = tree.dependencies.map(({ id, from, to, type }) => ({
    id,
    source: from,
    target: to,
    type: LINK_TYPES[type],
  }));

  const days = tree.items.flatMap((task) => [task.start, task.end]).sort();
  const [first, last] = [
    toDate(days[0] ?? calendar.today, -1),
    toDate(days.at(-1) ?? calendar.today, 6),
  ];
  const scales = scalesFor(
    (last.getTime() - first.getTime()) / 86_400_000,
    chart.$container.clientWidth - GRID_WIDTH,
  );
  Object.assign(chart.config, { start_date: first, end_date: last, scales });
  const dayClass = (date: Date) => {
    if (scales[1]?.unit !== 'day') return '';
    const day = toDay(date);
    const isHoliday =
      calendar.holidays.includes(day) || calendar.yearlyHolidays.includes(day.slice(5));
    if (day === calendar.today) return 'today';
    return isHoliday || !calendar.weekdays.includes(date.getDay() || 7) ? 'day-off' : '';
  };
  chart.templates.timeline_cell_class = (_, date) => dayClass(date);

  const { x, y } = chart.getScrollState();
  chart.clearAll();
  chart.parse({ data, links } as never);
  chart.scrollTo(x, y);
}
