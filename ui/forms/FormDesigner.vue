<script setup lang="ts">
import type { Element } from 'bpmn-js/lib/model/Types';
import type Modeler from 'bpmn-js/lib/Modeler';
import { NButton } from 'naive-ui';
import { computed, shallowRef } from 'vue';
import { counted } from '../common/format';
import FormDialog from './FormDialog.vue';
import { countFields, formTextOf, parseForm, type Schema, writeForm } from './stored-form';

const props = defineProps<{ modeler: Modeler; element: Element; revision: number }>();

/** The element whose form is open, which stays that one whatever is selected meanwhile. */
const editing = shallowRef<Element>();
const text = computed(() => (props.revision >= 0 ? formTextOf(props.element) : ''));
const summary = computed(() => {
  const schema = parseForm(text.value);
  if (schema) return counted(countFields(schema.components), 'field');
  return text.value ? 'It can’t be read' : 'None';
});

function titleOf({ businessObject: { name }, type }: Element): string {
  if (name) return `Form of “${name}”`;
  return type === 'bpmn:StartEvent' ? 'Form of the start' : 'Form of this step';
}

function save(schema: Schema) {
  if (editing.value)
    writeForm(props.modeler, editing.value, schema.components.length ? schema : undefined);
  editing.value = undefined;
}
</script>

<template>
  <div class="stack tight" role="group" aria-label="Form">
    <span class="small muted">Form: {{ summary }}</span>
    <div class="row">
      <NButton size="small" @click="editing = element">
        {{ text ? 'Edit the form' : 'Add a form' }}
      </NButton>
      <NButton v-if="text" size="small" quaternary @click="writeForm(modeler, element)">
        Remove the form
      </NButton>
    </div>
    <FormDialog
      v-if="editing"
      :title="titleOf(editing)"
      :schema="parseForm(formTextOf(editing))"
      @saved="save"
      @closed="editing = undefined"
    />
  </div>
</template>
