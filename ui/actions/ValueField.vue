<script setup lang="ts">
/** An action's input: text, or an expression. */
import { computed } from 'vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import ExpressionSwitch from '../modeller/controls/ExpressionSwitch.vue';
import FeelField from '../modeller/controls/FeelField.vue';

defineProps<{ label: string; hint?: string; multiline?: boolean }>();
const value = defineModel<string>({ required: true });
const isFeel = computed(() => value.value.startsWith('='));

/** What the other way held, so that a look at it loses nothing. */
let other: string | undefined;
function flip() {
  const next =
    other !== undefined && other.startsWith('=') !== isFeel.value ? other : isFeel.value ? '' : '=';
  other = value.value;
  value.value = next;
}

/** A leading = would make an expression of the text. */
const EQUALS = '{{ "=" }}';
const text = computed({
  get: () =>
    value.value.startsWith(EQUALS) ? `=${value.value.slice(EQUALS.length)}` : value.value,
  set: (typed) => (value.value = typed.replace(/^\s*=/, EQUALS)),
});
</script>

<template>
  <ExpressionSwitch :label :is-feel :way-back="t('actions.useText')" @flip="flip">
    <FeelField
      v-if="isFeel"
      :label
      :model-value="value.slice(1)"
      @update:model-value="value = `=${$event}`"
    />
    <TextField
      v-else
      v-model="text"
      :label
      :hint
      :type="multiline ? 'textarea' : 'text'"
      :rows="3"
    />
  </ExpressionSwitch>
</template>
