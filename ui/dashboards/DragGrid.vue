<script setup lang="ts">
/** gridstack does the dragging. Where the widgets stand is the model's to say. */
import 'gridstack/dist/gridstack.css';
import { GridStack } from 'gridstack';
import { computed, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import { COLUMNS, settled, SMALLEST, TALLEST } from '../../engine/dashboards/layout';
import type { Widget } from './kinds';

const widgets = defineModel<Widget[]>({ required: true });
defineSlots<{ default(props: { widget: Widget }): unknown }>();
const container = useTemplateRef('container');
let grid: GridStack | null = null;

// gridstack puts the elements in reading order, so Vue must never move them.
const steady = computed(() => [...widgets.value].sort((a, b) => a.id.localeCompare(b.id)));

function place() {
  if (!grid) return;
  const focused = document.activeElement as HTMLElement | null;
  grid.batchUpdate().removeAll(false, false);
  for (const { id, x, y, w, h, isFixed } of widgets.value) {
    const element = grid.el.querySelector<HTMLElement>(`[data-widget="${id}"]`);
    const bounds = { minW: SMALLEST, minH: SMALLEST, maxH: TALLEST };
    const hold = { locked: isFixed, noMove: isFixed, noResize: isFixed };
    if (element) grid.makeWidget(element, { id, x, y, w, h, ...bounds, ...hold });
  }
  grid.batchUpdate(false);
  focused?.focus({ preventScroll: true });
}

function take() {
  const moved = widgets.value.map((widget) => {
    const node = grid?.engine.nodes.find(({ id }) => id === widget.id);
    const { x = 0, y = 0, w = SMALLEST, h = SMALLEST } = node ?? widget;
    return { ...widget, x, y, w, h };
  });
  widgets.value = settled(moved);
}

onMounted(() => {
  grid = GridStack.init(
    {
      ...{ column: COLUMNS, cellHeight: 60, margin: 6, auto: false, animate: false },
      ...{ handle: '.handle', alwaysShowResizeHandle: true },
    },
    container.value ?? undefined,
  );
  grid?.on('dragstop resizestop', () => queueMicrotask(take));
  place();
});
watch(widgets, place, { flush: 'post' });
onBeforeUnmount(() => grid?.destroy(false));
</script>

<template>
  <div ref="container" class="grid-stack">
    <div v-for="widget in steady" :key="widget.id" class="grid-stack-item" :data-widget="widget.id">
      <div class="grid-stack-item-content"><slot :widget="widget" /></div>
    </div>
  </div>
</template>

<style scoped>
.grid-stack {
  margin: -6px;
}
:deep(.placeholder-content) {
  border-radius: var(--radius);
  background: var(--selected) !important;
}
</style>
