<script setup lang="ts">
import type { GanttStatic } from 'dhtmlx-gantt';
import 'dhtmlx-gantt/codebase/dhtmlxgantt.css';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import type { Tree } from '../api/types';
import { type Calendar, createChart, showTree } from './chart';
import './gantt.css';

const props = defineProps<{ tree: Tree; calendar: Calendar; selected?: string }>();
const emit = defineEmits<{ select: [id: string] }>();

const element = useTemplateRef('element');
let chart: GanttStatic | undefined;

/** The Gantt draws its rows anew, which would drop the keyboard's place among them. */
function keepingFocus(draw: (chart: GanttStatic) => void) {
  const row = document.activeElement?.closest<HTMLElement>('.gantt_row')?.dataset.taskId;
  if (chart) draw(chart);
  if (row)
    element.value?.querySelector<HTMLElement>(`.gantt_row[data-task-id="${row}"] button`)?.focus();
}
const show = () => keepingFocus((shown) => showTree(shown, props.tree, props.calendar));

onMounted(() => {
  if (!element.value) return;
  chart = createChart(element.value, (id) => emit('select', id));
  const rowClass = (_start: Date, _end: Date, { id }: { id: string | number }) =>
    id === props.selected ? 'picked' : '';
  Object.assign(chart.templates, { grid_row_class: rowClass, task_row_class: rowClass });
  show();
});
watch(() => props.tree, show);
watch(
  () => props.selected,
  () => keepingFocus((shown) => shown.refreshData()),
);
onBeforeUnmount(() => chart?.destructor());
</script>

<template>
  <section class="gantt box" aria-label="Tree and Gantt"><div ref="element" /></section>
</template>
