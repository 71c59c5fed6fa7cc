<script setup lang="ts">
import type { Element } from 'bpmn-js/lib/model/Types';
import type Modeler from 'bpmn-js/lib/Modeler';
import { computed } from 'vue';
import { extensionsOf, settingOf } from '../diagram/bpmn-reading';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { useTyped } from '../modeller/controls/use-typed';
import { Editor } from '../modeller/properties/editor';
import HttpHelp from './HttpHelp.vue';
import { belongsTo, type Input, KINDS } from './kinds';
import SlotField from './SlotField.vue';

const INPUT = 'espalier:Input';

const props = defineProps<{ modeler: Modeler; element: Element; revision: number }>();

const held = computed(() => {
  const target = props.element.businessObject;
  return {
    // bpmn-js changes its objects in place, so only the revision tells that they have changed.
    revision: props.revision,
    name: String(target.name ?? ''),
    type: settingOf(target, 'action').toLowerCase(),
    inputs: extensionsOf(target, INPUT).map(({ name = '', value = '' }): Input => ({
      name,
      value: value.trim(),
    })),
  };
});
const kind = computed(() => KINDS.value.find(({ value }) => value === held.value.type));

function write(type: string, inputs: Input[]) {
  const editor = new Editor(props.modeler, props.element);
  const created = inputs.map((input) => editor.create(INPUT, input, editor.target));
  editor.together(() => {
    editor.update(editor.target, { 'espalier:action': type || undefined });
    editor.replaceExtensions((extension) => extension.$type === INPUT, created);
  });
}

/** A row with neither a name nor a value, or a fixed input with no value, says nothing. */
function worthKeeping({ name, value }: Input): boolean {
  const named = kind.value?.slots.find(
    (slot) => slot.control === 'named' && belongsTo(slot, { name, value }),
  );
  return !!value || (named?.control === 'named' && name !== named.prefix);
}

const { state, set } = useTyped(
  () => ({
    value: { type: held.value.type, inputs: held.value.inputs },
    write: ({ type, inputs }) => write(type, inputs),
  }),
  (action) => action,
  ({ type, inputs }) => ({
    type,
    inputs: inputs
      .map(({ name, value }) => ({ name: name.trim(), value: value.trim().replace(/^=$/, '') }))
      .filter(worthKeeping),
  }),
);
const inputs = computed({
  get: () => state.value.inputs,
  set: (all) => set({ type: state.value.type, inputs: all }),
});
/** Only on opening, so that emptying the last of them doesn't fold it away under the cursor. */
const usesMore = !!kind.value?.more?.some((slot) =>
  inputs.value.some((each) => belongsTo(slot, each)),
);
</script>

<template>
  <SelectField
    :label="t('common.action')"
    :options="KINDS"
    :model-value="state.type"
    @update:model-value="set({ type: $event, inputs: [] })"
  />
  <div v-if="kind?.value" :key="kind.value" class="stack">
    <SlotField
      v-for="(place, index) in kind.slots"
      :key="index"
      v-model="inputs"
      :place
      :task-name="held.name"
    />
    <details v-if="kind.more" :open="usesMore">
      <summary class="small">{{ t('actions.moreInputs') }}</summary>
      <div class="stack">
        <SlotField
          v-for="(place, index) in kind.more"
          :key="index"
          v-model="inputs"
          :place
          :task-name="held.name"
        />
      </div>
    </details>
    <HttpHelp v-if="kind.value === 'http'" />
  </div>
</template>
