import { Gantt, type GanttStatic } from 'dhtmlx-gantt';
import { language, t } from '../locales/i18n';
import * as cells from './cells';
import { toDate } from './dates';
import { keepToNearbyLinks } from './nearby-links';

export const rowOf = (item: object) => item as cells.Row;

/** The less room there is, the more of it the bars keep; on a phone there is only the tree. */
export function layOut(chart: GanttStatic, room: number): void {
  const column = (
    name: 'task' | 'status' | 'days',
    width: number,
    cell: (row: cells.Row) => string,
  ) => ({
    name,
    label: t(`gantt.${name}`),
    width,
    align: 'left' as const,
    template: (item: object) => cell(rowOf(item)),
  });
  const hasBars = room >= 460;
  const columns = [
    {
      ...column('task', Math.round(Math.min(360, Math.max(170, room / 4))), cells.nameCell),
      tree: true,
    },
    ...(hasBars && room < 640 ? [] : [column('status', 118, cells.statusCell)]),
    ...(room < 880 ? [] : [column('days', 116, cells.daysCell)]),
  ];
  const width = columns.reduce((sum, each) => sum + each.width, 0);
  Object.assign(chart.config, { columns, show_chart: hasBars, grid_width: width });
}

/** Drawn from inside the bar, because this edition of the Gantt has no layers of one's own. */
function baselineBar(chart: GanttStatic, start: Date, { baseline }: cells.Row): string {
  if (!baseline) return '';
  const [from, to] = [toDate(baseline.start), toDate(baseline.end, 1)].map((date) =>
    chart.posFromDate(date),
  ) as [number, number];
  const left = from - chart.posFromDate(start);
  return `<div class="baseline" style="left: ${left}px; width: ${Math.max(2, to - from)}px"></div>`;
}

export function createChart(element: HTMLElement, onSelect: (id: string) => void): GanttStatic {
  const chart = Gantt.getGanttInstance();
  chart.i18n.setLocale(language.value);
  Object.assign(chart.config, {
    select_task: false,
    show_errors: false,
    details_on_dblclick: false,
    drag_progress: false,
    round_dnd_dates: false,
    row_height: 30,
    bar_height: 16,
    scale_height: 44,
    initial_scroll: false,
    preserve_scroll: true,
    link_line_width: 1,
    link_arrow_size: 8,
  });
  layOut(chart, element.clientWidth);
  const { templates } = chart;
  const isCritical = (id: string | number) => rowOf(chart.getTask(id)).isCritical;
  templates.task_text = (start, _end, item) => baselineBar(chart, start, rowOf(item));
  templates.drag_link = () => '';
  templates.link_description = () => t('gantt.dependency');
  templates.link_class = ({ source, target }) =>
    isCritical(source) && isCritical(target) ? 'critical' : '';
  templates.tooltip_text = (_start, _end, item) => cells.escaped(rowOf(item).task.name);
  templates.rightside_text = (_start, _end, item) => cells.besideBar(rowOf(item));
  templates.task_class = (_start, _end, item) =>
    cells.barClass(rowOf(item), !!chart.hasChild(item.id));
  chart.attachEvent('onTaskClick', (id, event) => {
    if (!(event?.target as Element).closest('.gantt_tree_icon')) onSelect(String(id));
    return true;
  });
  keepToNearbyLinks(chart);
  chart.init(element);
  return chart;
}
