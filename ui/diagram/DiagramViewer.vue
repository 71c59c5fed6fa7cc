<script setup lang="ts">
import Viewer from 'bpmn-js/lib/NavigatedViewer';
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watch, watchEffect } from 'vue';
import type { Api, Task } from '../api/types';
import { statusWord } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { t } from '../locales/i18n';
import { type Decoration, decorator, fit, LOOK } from './canvas';
import { respell } from './legal-ids';
import ZoomButtons from './ZoomButtons.vue';

const {
  xml,
  tasks = [],
  process = undefined,
  selected = null,
  marks = [],
} = defineProps<{
  xml: string;
  tasks?: Task[];
  process?: Api['Process'];
  selected?: string | null;
  /** Of two on one element, the later shows. */
  marks?: Decoration[];
}>();
const emit = defineEmits<{ select: [taskId: string] }>();

const container = useTemplateRef('container');
const viewer = new Viewer(LOOK);
const decorate = decorator(viewer);
const drawable = computed(() => respell(xml));
const drawings = ref(0);
const error = ref('');
const resizes = new ResizeObserver(() => drawings.value && fit(viewer));

async function draw() {
  try {
    await viewer.importXML(drawable.value.xml);
    fit(viewer);
    drawings.value++;
    error.value = '';
  } catch (failure) {
    error.value = t('diagram.diagramCantDrawn', { message: (failure as Error).message });
  }
}

/** The diagram draws an element once, however many items have a copy of it. */
function asDrawn(elementId: string | null): string {
  const id = elementId?.replace(/^([^/]*#\d+\/)+/, '') ?? '';
  return drawable.value.respelt.get(id) ?? id;
}

/** Of an element's copies, the one that shows: an active one if there is any. */
const shownTasks = computed(() => {
  const driven = tasks.filter((task) => task.elementId && task.kind !== 'process');
  const rank = (task: Task) => Number(task.status === 'active') + Number(task.status !== 'skipped');
  return new Map(
    driven.sort((a, b) => rank(a) - rank(b)).map((task) => [asDrawn(task.elementId), task]),
  );
});

function markOf({ elementId }: { elementId: string }, status: string, text?: string): Decoration {
  const drawn = asDrawn(elementId).replace(/#\d+$/, '');
  return {
    elementId: drawn,
    classes: ['tinted', `status-${status}`],
    badge: text ? { text } : undefined,
  };
}

function decorationOf({ elementId, status, pass, kind }: Task): Decoration {
  const classes = ['tinted', `status-${status}`];
  if (kind === 'group') classes.push('holds-steps');
  if (elementId === selected) classes.push('picked');
  const text = statusWord(status) + (pass > 1 ? `, ${t('status.pass', { pass })}` : '');
  return { elementId: asDrawn(elementId), classes, badge: { text } };
}

viewer.on('element.click', ({ element }: { element: { businessObject: { id: string } } }) => {
  const task = shownTasks.value.get(element.businessObject.id);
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
  const drawn = marks.map((mark) => ({ ...mark, elementId: asDrawn(mark.elementId) }));
  decorate([
    ...new Map(drawn.map((mark) => [mark.elementId, mark])).values(),
    ...[...shownTasks.value.values()].map(decorationOf),
    ...[...(process?.waits ?? []), ...(process?.actions ?? [])].map((each) =>
      markOf(each, 'active'),
    ),
    ...(process?.incidents ?? []).map((each) => markOf(each, 'failed', t('common.incident'))),
  ]);
});
onBeforeUnmount(() => {
  resizes.disconnect();
  viewer.destroy();
});
</script>

<template>
  <section class="diagram box" :aria-label="t('common.diagram')">
    <div v-show="!error" ref="container" class="canvas" />
    <ProblemNote :text="error" />
    <ZoomButtons v-if="!error" :viewer="viewer" />
  </section>
</template>
