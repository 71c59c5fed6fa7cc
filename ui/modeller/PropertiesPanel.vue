<script setup lang="ts">
import type { Element } from 'bpmn-js/lib/model/Types';
import type Modeler from 'bpmn-js/lib/Modeler';
import { computed, provide } from 'vue';
import ActionFields from '../actions/ActionFields.vue';
import { kindOf } from '../definitions/compare/describe';
import { AUTOMATIC_TASKS, contentsOf, isA } from '../diagram/bpmn-reading';
import FormDesigner from '../forms/FormDesigner.vue';
import { t } from '../locales/i18n';
import PropertyField from './controls/PropertyField.vue';
import { knownVariables, VARIABLES } from './known-variables';
import { Editor } from './properties/editor';
import { furtherSections, isStep, ownProperties } from './properties/sections';

const props = defineProps<{
  modeler: Modeler;
  element: Element;
  revision: number;
  /** The process has never been published, so its key may follow its name. */
  isNew: boolean;
  /** The variables that the diagram's expressions read. */
  read: string[];
}>();

const editor = new Editor(props.modeler, props.element);
const { target } = editor;
provide(VARIABLES, () => knownVariables(props.modeler.getDefinitions(), target, props.read));

const shown = computed(() => ({
  // bpmn-js changes its objects in place, so only the revision tells that they have changed.
  revision: props.revision,
  own: ownProperties(editor, props.isNew),
  sections: furtherSections(editor),
  hasForm:
    isStep(target) || (isA(target, 'bpmn:StartEvent') && isA(target.$parent, 'bpmn:Process')),
}));
const siblings = isA(target, 'bpmn:CallActivity')
  ? contentsOf(props.modeler.getDefinitions())
      .filter((each) => isA(each, 'bpmn:Process') && !contentsOf(each).includes(target))
      .map(({ id, name }) => ({ value: id, label: t('modeller.inThisFile', { name: name || id }) }))
  : [];
</script>

<template>
  <div class="stack">
    <h2>{{ kindOf(target) }}</h2>
    <PropertyField v-for="property in shown.own" :key="property.label" :property :siblings />
    <ActionFields v-if="isA(target, ...AUTOMATIC_TASKS)" :modeler :element :revision />
    <FormDesigner v-if="shown.hasForm" :modeler :element :revision />
    <section v-for="{ title, properties } in shown.sections" :key="title" class="stack">
      <h3>{{ title }}</h3>
      <p v-if="title === t('common.who') && isA(target, 'bpmn:Gateway')" class="small muted">
        {{ t('modeller.unlessFlowsConditionsPerson') }}
      </p>
      <PropertyField
        v-for="(property, index) in properties"
        :key="`${index} ${property.label}`"
        :property
        :siblings
      />
    </section>
    <p v-if="target.processRef || isA(target, 'bpmn:Process')" class="small muted">
      {{ t('modeller.clickElementAddWhat') }}
    </p>
  </div>
</template>

<style scoped>
section {
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
}
</style>
