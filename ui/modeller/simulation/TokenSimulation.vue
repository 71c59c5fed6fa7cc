<script setup lang="ts">
/** Plays tokens on a copy of the drawing, because the simulation recolours the diagram that it runs on. */
import Viewer from 'bpmn-js/lib/NavigatedViewer';
import simulation from 'bpmn-js-token-simulation/lib/viewer';
import 'bpmn-js-token-simulation/assets/css/bpmn-js-token-simulation.css';
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue';
import espalier from '../../../definitions/espalier.moddle.json';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import { elementsOf, fit, LOOK } from '../../diagram/canvas';
import ZoomButtons from '../../diagram/ZoomButtons.vue';
import { t } from '../../locales/i18n';
import { isStep } from '../properties/sections';
import './simulation.css';
import { themed } from './themed';

const CONTROLS_WIDTH = 50;

const props = defineProps<{ xml: string }>();
const container = useTemplateRef('container');
const viewer = new Viewer({
  ...LOOK,
  moddleExtensions: { espalier },
  additionalModules: [simulation, themed],
});
const opening = useAction();

onMounted(() =>
  opening.run(async () => {
    if (!container.value) return;
    viewer.attachTo(container.value);
    await viewer.importXML(props.xml);
    fit(viewer, CONTROLS_WIDTH);
    viewer.get<{ toggleMode(on: boolean): void }>('toggleMode').toggleMode(true);
    const simulator = viewer.get<{ waitAtElement(element: object): void }>('simulator');
    const steps = elementsOf(viewer).filter((each) => !!each.parent && isStep(each.businessObject));
    for (const step of steps) simulator.waitAtElement(step);
  }),
);
onBeforeUnmount(() => {
  viewer.get<{ toggleMode(on: boolean): void }>('toggleMode').toggleMode(false);
  viewer.destroy();
});
</script>

<template>
  <section class="diagram simulated box" :aria-label="t('modeller.simulation')">
    <div ref="container" class="canvas" />
    <ProblemNote :text="opening.error" />
    <ZoomButtons :viewer="viewer" :left="CONTROLS_WIDTH" />
  </section>
</template>
