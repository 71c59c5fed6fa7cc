<script setup lang="ts">
/** A setting that is either given outright, in the slot, or worked out by `=FEEL`. */
import { t } from '../../locales/i18n';
import type { Field } from '../properties/property';
import ExpressionSwitch from './ExpressionSwitch.vue';
import FeelField from './FeelField.vue';
import { useTyped } from './use-typed';

const props = defineProps<{ field: Field; feelHint: string }>();
defineSlots<{ default(props: { value: string; write(value: string): void }): unknown }>();

const { state, set } = useTyped(
  () => props.field,
  (held) => ({ isFeel: held.startsWith('='), text: held.replace(/^=/, '') }),
  ({ isFeel, text }) => (isFeel && text.trim() ? `=${text}` : text),
);
const write = (text: string) => set({ ...state.value, text });

/** What the other way held, so that a look at it loses nothing. */
let other = '';
function flip() {
  const { isFeel, text } = state.value;
  set({ isFeel: !isFeel, text: other });
  other = text;
}
</script>

<template>
  <ExpressionSwitch
    :label="field.label"
    :is-feel="state.isFeel"
    :way-back="t('properties.pickInstead')"
    @flip="flip"
  >
    <FeelField
      v-if="state.isFeel"
      :label="field.label"
      :hint="feelHint"
      :model-value="state.text"
      @update:model-value="write"
    />
    <slot v-else :value="state.text" :write="write" />
  </ExpressionSwitch>
</template>
