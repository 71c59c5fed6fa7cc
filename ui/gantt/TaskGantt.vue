<script setup lang="ts">
import type { GanttStatic } from 'dhtmlx-gantt';
import 'dhtmlx-gantt/codebase/dhtmlxgantt.css';
import { NButton } from 'naive-ui';
import { computed, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useQuery } from '../common/use-query';
import CheckField from '../fields/CheckField.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import type { Band } from './band';
import { createChart, layOut } from './chart';
import { toDate } from './dates';
import { type Charted, painter } from './draw';
import './gantt.css';
import { watchGestures } from './gestures';
import { useGanttEdits } from './use-gantt-edits';
import { type Zoom, ZOOMS } from './zoom';

const ZOOM_NAMES = ['auto', 'days', 'weeks', 'months', 'years'] as const;
const RETRY_MS = 200;

const props = defineProps<{
  plan: Charted;
  selected?: string;
  baseline?: Api['BaselineDetail'];
  band?: Band;
}>();
const emit = defineEmits<{ select: [id: string] }>();

const habits = useHabits();
const element = useTemplateRef('element');
const zoom = useQuery('zoom', 'auto');
const critical = useQuery('critical');
const showsCritical = computed({
  get: () => !!critical.value,
  set: (on) => (critical.value = on ? '1' : ''),
});
const { gestures, problem, outcome } = useGanttEdits(() => draw());

let chart: GanttStatic | undefined;
let paint: ReturnType<typeof painter> | undefined;
let isDragging = () => false;
let [retry, width, reachesToday] = [0, 0, false];

/** The Gantt draws its rows anew, which would drop the keyboard's place among them. */
function keepingFocus(work: () => void) {
  const row = document.activeElement?.closest<HTMLElement>('.gantt_row')?.dataset.taskId;
  work();
  if (row)
    element.value?.querySelector<HTMLElement>(`.gantt_row[data-task-id="${row}"] button`)?.focus();
}

function draw() {
  clearTimeout(retry);
  if (isDragging()) return void (retry = setTimeout(draw, RETRY_MS));
  const look = {
    calendar: habits.calendar,
    today: habits.today(),
    reachesToday,
    zoom: Object.hasOwn(ZOOMS, zoom.value) ? (zoom.value as Zoom) : undefined,
    showsCritical: showsCritical.value,
    baseline: props.baseline,
    band: props.band,
  };
  keepingFocus(() => paint?.(props.plan, look));
}

/** A bar that is partly in view is left where it is, since it may be about to be dragged. */
function reveal(id?: string) {
  if (!id || !chart?.isTaskExists(id)) return;
  const { left, top, width, height } = chart.getTaskPosition(chart.getTask(id));
  const { x, y } = chart.getScrollState();
  const { clientWidth: across, clientHeight: down } =
    chart.$task_data?.parentElement ?? chart.$grid;
  const isBeside = left + width < x || left > x + across;
  const isOff = top + height <= y || top >= y + down - chart.config.scale_height;
  if (isBeside || isOff)
    chart.scrollTo(isBeside ? Math.max(0, left - 60) : x, isOff ? Math.max(0, top - 60) : y);
}

function showToday() {
  reachesToday = true;
  draw();
  chart?.showDate(toDate(habits.today()));
}

const resizes = new ResizeObserver(() => {
  const room = element.value?.clientWidth;
  if (!chart || !room || room === width) return;
  layOut(chart, (width = room));
  draw();
});

onMounted(() => {
  if (!element.value) return;
  chart = createChart(element.value, (id) => emit('select', id));
  const rowClass = (_start: Date, _end: Date, { id }: { id: string | number }) =>
    id === props.selected ? 'picked' : '';
  Object.assign(chart.templates, { grid_row_class: rowClass, task_row_class: rowClass });
  paint = painter(chart);
  isDragging = watchGestures(chart, gestures);
  draw();
  reveal(props.selected);
  width = element.value.clientWidth;
  resizes.observe(element.value);
});
watch([() => props.plan, () => props.baseline, () => props.band, showsCritical], draw);
watch(zoom, () => {
  const left = chart?.config.show_chart && chart.dateFromPos(chart.getScrollState().x);
  draw();
  if (left) chart?.scrollTo(chart.posFromDate(left), null);
});
watch(
  () => props.selected,
  (id, before) => {
    keepingFocus(() =>
      [id, before].forEach(
        (each) => each && chart?.isTaskExists(each) && chart.refreshTask(each, false),
      ),
    );
    reveal(id);
  },
);
onBeforeUnmount(() => {
  clearTimeout(retry);
  resizes.disconnect();
  chart?.destructor();
  chart = paint = undefined;
  isDragging = () => false;
});
</script>

<template>
  <section class="gantt box" :aria-label="t('gantt.title')">
    <div class="tools row small">
      <SelectField
        v-model="zoom"
        class="wide-only"
        :label="t('gantt.zoom')"
        hide-label
        small
        :options="ZOOM_NAMES.map((value) => ({ value, label: t(`gantt.${value}`) }))"
      />
      <NButton class="wide-only" size="tiny" @click="showToday">{{ t('gantt.today') }}</NButton>
      <CheckField
        v-if="plan.dependencies"
        v-model="showsCritical"
        class="wide-only"
        :label="t('gantt.criticalPath')"
      />
      <slot />
      <p class="outcome muted" role="status" :title="outcome">{{ outcome }}</p>
    </div>
    <div ref="element" class="chart" />
    <ProblemNote class="refusal" :text="problem">
      <NButton size="tiny" @click="problem = ''">{{ t('common.close') }}</NButton>
    </ProblemNote>
  </section>
</template>
