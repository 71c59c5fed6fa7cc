<script setup lang="ts">
import Viewer from 'bpmn-js/lib/NavigatedViewer';
import { onBeforeUnmount, onMounted, ref, useTemplateRef, watch, watchEffect } from 'vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { canvasOf, decorator, elementsOf, fit, LOOK } from '../../diagram/canvas';
import ZoomButtons from '../../diagram/ZoomButtons.vue';
import { t } from '../../locales/i18n';
import type { Change } from './changes';
import { LOOKS } from './looks';

const props = defineProps<{ label: string; xml: string; changes: Change[] }>();
const picked = defineModel<string>('picked', { required: true });

const container = useTemplateRef('container');
const viewer = new Viewer(LOOK);
const decorate = decorator(viewer);
const drawing = useAction();
const isDrawn = ref(false);
const resizes = new ResizeObserver(() => isDrawn.value && fit(viewer));

viewer.on('element.click', ({ element }: { element: { businessObject: { id: string } } }) => {
  picked.value = element.businessObject.id;
});
onMounted(() =>
  drawing.run(async () => {
    if (!container.value) return;
    viewer.attachTo(container.value);
    await viewer.importXML(props.xml);
    isDrawn.value = true;
    resizes.observe(container.value);
  }),
);
watchEffect(() => {
  if (!isDrawn.value) return;
  const shapes = elementsOf(viewer);
  decorate(
    props.changes
      .filter(({ id }) => shapes.get(id)?.parent)
      .map(({ id, change }) => {
        const { word, colour } = LOOKS.value[change];
        const shape = shapes.get(id);
        const classes = ['tinted', colour];
        if (shape?.children?.length || shape?.type === 'bpmn:Lane') classes.push('holds-steps');
        if (id === picked.value) classes.push('picked');
        return { elementId: id, classes, badge: shape?.waypoints ? undefined : { text: word } };
      }),
  );
});
watch(
  picked,
  (id) => elementsOf(viewer).get(id)?.parent && canvasOf(viewer).scrollToElement(id, 20),
);
onBeforeUnmount(() => {
  resizes.disconnect();
  viewer.destroy();
});
</script>

<template>
  <section class="diagram box" :aria-label="label">
    <div ref="container" class="canvas" />
    <span class="caption tag">{{ label }}</span>
    <ProblemNote :text="drawing.error && t('compare.diagramCantDrawn', { error: drawing.error })" />
    <ZoomButtons :viewer="viewer" />
  </section>
</template>

<style scoped>
.diagram {
  height: 32vh;
  min-height: 240px;
}
.caption {
  position: absolute;
  top: var(--space-2);
  left: var(--space-2);
}
</style>
