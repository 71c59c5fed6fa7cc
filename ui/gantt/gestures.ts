import type { GanttStatic } from 'dhtmlx-gantt';
import type { Api } from '../api/types';
import type { Bar } from './cells';
import { rowOf } from './chart';
import { toDay } from './dates';
import { LINK_TYPES } from './draw';

/** What a person asks for with the mouse. The chart decides none of it. */
export interface Gestures {
  drag(task: Bar, days: { start?: string; end?: string }): void;
  link(from: Bar, to: Bar, type: Api['Dependency']['type']): void;
  unlink(id: string, from: Bar, to: Bar): void;
}

/** Gives a function that says whether a drag is under way, which a redraw would break. */
export function watchGestures(chart: GanttStatic, gestures: Gestures): () => boolean {
  const taskOf = (id: string | number) => rowOf(chart.getTask(id)).task;

  chart.attachEvent('onAfterTaskDrag', (id, mode) => {
    const { start_date: from, end_date: to } = chart.getTask(id);
    if (!from || !to) return;
    const [task, start, end] = [taskOf(id), toDay(from), toDay(to, -1)];
    if (start === task.start)
      gestures.drag(task, mode === 'move' || end === task.end ? {} : { end });
    else gestures.drag(task, mode === 'move' ? { start } : { start, end: task.end });
  });
  chart.attachEvent('onBeforeLinkAdd', (_, { source, target, type }) => {
    gestures.link(taskOf(source), taskOf(target), LINK_TYPES[Number(type)] ?? 'FS');
    return false;
  });
  chart.attachEvent('onLinkDblClick', (id) => {
    const { source, target } = chart.getLink(id);
    const [from, to] = [taskOf(source), taskOf(target)];
    if (from.canEdit || to.canEdit) gestures.unlink(String(id), from, to);
    return false;
  });
  return () => !!chart.getState().drag_mode || !!chart.getState().link_source_id;
}
