<script setup lang="ts">
import Viewer from 'bpmn-js/lib/NavigatedViewer';
import { onBeforeUnmount, onMounted, ref, useTemplateRef, watch, watchEffect } from 'vue';
import type { Task } from '../api/types';
import { STATUS_WORDS } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { type Decoration, decorator, fit, LOOK } from './canvas';
import ZoomButtons from './ZoomButtons.vue';

const {
  xml,
  tasks = [],
  waiting = [],
  selected = null,
} = defineProps<{
  xml: string;
  tasks?: Task[];
  /** Events at which a token waits. */
  waiting?: string[];
  selected?: string | null;
}>();
const emit = defineEmits<{ select: [taskId: string] }>();

const container = useTemplateRef('container');
const viewer = new Viewer(LOOK);
const decorate = decorator(viewer);
const drawings = ref(0);
const error = ref('');
const resizes = new ResizeObserver(() => drawings.value && fit(viewer));

async function draw() {
  try {
    await viewer.importXML(xml);
    fit(viewer);
    drawings.value++;
    error.value = '';
  } catch (failure) {
    error.value = `The diagram can’t be drawn: ${(failure as Error).message}`;
  }
}

function decorationOf({ elementId, status, pass, kind }: Task): Decoration {
  const classes = ['tinted', `status-${status}`];
  if (kind === 'group') classes.push('holds-steps');
  if (elementId === selected) classes.push('picked');
  const text = STATUS_WORDS[status] + (pass > 1 ? `, pass ${pass}` : '');
  return { elementId: elementId ?? '', classes, badge: { text } };
}

viewer.on('element.click', ({ element }: { element: { businessObject: { id: string } } }) => {
  const task = tasks.find(({ elementId }) => elementId === element.businessObject.id);
  if (task) emit('select', task.id);
});
onMounted(() => {
  if (!container.value) return;
  viewer.attachTo(container.value);
  resizes.observe(container.value);
  watch(() => xml, draw, { immediate: true });
});
watchEffect(() => {
  if (!drawings.value) return;
  decorate([
    ...tasks.filter((task) => task.parentId && task.elementId).map(decorationOf),
    ...waiting.map((elementId) => ({ elementId, classes: ['tinted', 'status-active'] })),
  ]);
});
onBeforeUnmount(() => {
  resizes.disconnect();
  viewer.destroy();
});
</script>

<template>
  <section class="diagram box" aria-label="Diagram">
    <div v-show="!error" ref="container" class="canvas" />
    <ProblemNote :text="error" />
    <ZoomButtons v-if="!error" :viewer="viewer" />
  </section>
</template>
